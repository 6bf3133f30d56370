namespace ElastoPlastic.Mechanics.Tests;

public class DriveTests
{
    [Fact]
    public void Each_drive_has_its_formula()
    {
        Assert.Equal(
            [0, 1, 4, 4],
            new[] { 0.0, 1, 3, 9 }.Select(t => Math.Round(Drive.Step(4, 3).Displacement(t), 12))
        );
        Assert.Equal(
            [1, 4, 1, 0],
            new[] { 1.0, 3, 5, 9 }.Select(t => Math.Round(Drive.Pulse(4, 3).Displacement(t), 12))
        );
        Assert.Equal(1, Drive.Sine(2, Math.PI).Displacement(1.0 / 6), 1e-14);
        Assert.Equal([0, 1, 0.5, -1], new[] { 0.5, 2, 3.5, 9 }.Select(Drive.Table([1, 3, 4], [0, 2, -1]).Displacement));
    }

    [Fact]
    public void The_velocity_is_the_slope_of_the_displacement()
    {
        Drive[] drives = [Drive.Step(4, 3), Drive.Sine(2, 3), Drive.Table([1, 3, 4], [0, 2, -1]), Drive.Pulse(4, 3)];
        foreach (Drive drive in drives)
        {
            Assert.All([0.5, 2, 3.5, 9], t =>
                Assert.Equal(
                    (drive.Displacement(t + 1e-6) - drive.Displacement(t - 1e-6)) / 2e-6,
                    drive.Velocity(t),
                    1e-7
                )
            );
        }
    }

    [Fact]
    public void Invalid_drives_cannot_be_made()
    {
        Assert.ThrowsAny<ArgumentException>(() => Drive.Step(1, 0));
        Assert.ThrowsAny<ArgumentException>(() => Drive.Sine(double.NaN, 1));
        Assert.ThrowsAny<ArgumentException>(() => Drive.Table([0, 1], [1, 2]));
        Assert.ThrowsAny<ArgumentException>(() => Drive.Table([0, 1, 1], [0, 1, 2]));
    }
}
