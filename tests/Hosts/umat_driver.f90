! Calls a UMAT as Abaqus would for one material point. It reads NTENS, NLGEOM (0 or 1), NSTATV, the length and the
! area, and then on each line the time step, the strains, and whether to keep the state. It prints the stresses,
! DDSDDE(1, 1), SSE and SPD.
program driver
  implicit none
  character(80) :: name = 'CELL'
  integer :: ntens, nstatv, jstep(4) = [1, 1, 0, 0], keep, status
  double precision :: props(2), stress(6) = 0, strain(6) = 0, next(6), ddsdde(36), sse = 0, spd = 0
  double precision :: time(2) = 0, dtime, scalar = 0, unused(9) = 0
  double precision, allocatable :: state(:), trial(:)
  external umat

  read (*, *) ntens, jstep(3), nstatv, props
  allocate (state(nstatv), trial(nstatv))
  state = 0
  next = 0
  do
    read (*, *, iostat=status) dtime, next(1:ntens), keep
    if (status /= 0) exit
    trial = state
    call umat(stress, trial, ddsdde, sse, spd, scalar, scalar, unused, unused, scalar, strain, next - strain, &
      time, dtime, scalar, scalar, unused, unused, name, min(ntens, 3), ntens - min(ntens, 3), ntens, nstatv, &
      props, 2, unused, unused, scalar, scalar, unused, unused, 1, 1, 1, 1, jstep, 1)
    print '(a, 9es26.17e3)', 'row', stress(1:ntens), ddsdde(1), sse, spd
    if (keep == 1) then
      state = trial
      strain = next
      time = time + dtime
    end if
  end do
end program
