// What an engineer would write to run each of the other laws in a chain: a leapfrog on one thread, with loops that the
// compiler can vectorize. chain_peers.c has the Hermite law.
//
//   cc -O3 -march=native -ffast-math leapfrog.c -o leapfrog -lm
//   leapfrog LAW CELLS MASS WALL AMPLITUDE WIDTH END STEP
//
// LAW      linear:K  plastic:K,FY  power:K,F0,S0,RATE0,MU,NU  toda  toda-ro:F0,NU  hysteretic:FILE
// WIDTH    of the raised-cosine step
// FILE     see read_hysteretic
//
// Standard output: the displacement of each mass at END.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// x[0] is the drive, and cell i lies between x[i] and x[i + 1].
typedef void Forces(const double *restrict x, double *restrict f);

static int cells;
static double h, p[6], *restrict slip, *restrict history, *restrict before;

static void linear(const double *restrict x, double *restrict f) {
  const double k = p[0];
  for (int i = 0; i < cells; i++) f[i] = k * (x[i] - x[i + 1]);
}

static void plastic(const double *restrict x, double *restrict f) {
  const double k = p[0], limit = p[1] / k;
  for (int i = 0; i < cells; i++) {
    double delta = x[i] - x[i + 1];
    slip[i] = fmax(slip[i], delta - limit);
    f[i] = k * (delta - slip[i]);
  }
}

// The midpoint rule, with the last step's slip as the guess, keeps the second order with one power a step.
static void power(const double *restrict x, double *restrict f) {
  const double k = p[0], per_limit = k / p[1], per_s0 = 1 / p[2], most = h * p[3], mu = p[4], mu_nu = p[4] * p[5];
  for (int i = 0; i < cells; i++) {
    double delta = x[i] - x[i + 1], s = slip[i] + history[i] / 2, e = (delta + before[i]) / 2 - s;
    double flow = most * exp(fmax(mu * log(fmax(e * per_limit, 1e-30)) - mu_nu * log(1 + s * per_s0), -200));
    history[i] = delta > before[i] ? flow : 0;
    slip[i] += history[i];
    before[i] = delta;
    f[i] = k * (delta - slip[i]);
  }
}

static void toda(const double *restrict x, double *restrict f) {
  for (int i = 0; i < cells; i++) f[i] = exp(x[i] - x[i + 1]) - 1;
}

static void toda_ro(const double *restrict x, double *restrict f) {
  const double f0 = p[0], n = 1 / p[1], least = f0 * pow(1e-14, p[1]);  // below this force nothing slips to speak of
  int yields = 0;
  for (int i = 0; i < cells; i++) {
    f[i] = exp(x[i] - x[i + 1] - slip[i]) - 1;
    yields |= f[i] > fmax(history[i], least);
  }
  for (int i = 0; yields && i < cells; i++) {
    if (f[i] <= fmax(history[i], least)) continue;
    double delta = x[i] - x[i + 1], e = delta - slip[i], change;
    do {
      double s = pow(f[i] / f0, n);
      e -= change = (e + s - delta) / (1 + n * s / f[i] * (1 + f[i]));
      f[i] = exp(e) - 1;
    } while (fabs(change) > 1e-7);
    slip[i] = delta - e, history[i] = f[i];
  }
}

// The hysteretic law, with four branches to a vector, and each cell remembering its piece between the knots.
enum { MOST_KNOTS = 512, MOST_GROUPS = 8, SLIDERS = 0, DASHPOTS, STOPS };
typedef double V __attribute__((vector_size(32)));
typedef struct { int kind, hardens, fades; V a, b, c, least, most, by_high, by_deep, by_wear, from; } Group;
typedef struct { double y, high, deep, play, wear; int piece; } Cell;
static int groups;
static double knot[MOST_KNOTS + 2], core[MOST_KNOTS + 1][2], lowest, highest, wear_reach, most_wear;
static Group group[MOST_GROUPS];
static V *lines, *stretch;
static Cell *cell;

#define EACH(value) ({ V r; for (int l = 0; l < 4; l++) r[l] = (value); r; })
#ifdef __AVX__
#define vmin __builtin_ia32_minpd256
#define vmax __builtin_ia32_maxpd256
#else
static inline V vmin(V a, V b) { return EACH(fmin(a[l], b[l])); }
static inline V vmax(V a, V b) { return EACH(fmax(a[l], b[l])); }
#endif

static void hysteretic(const double *restrict x, double *restrict f) {
  const V zero = {0};
  for (int i = 0; i < cells; i++) {
    Cell *c = &cell[i];
    double y = x[i] - x[i + 1], travel = y - c->y, play = fmin(fmax(c->play + travel, -wear_reach), wear_reach);
    c->wear += fabs(c->play + travel - play);
    c->y = y, c->play = play, c->high = fmax(c->high, y), c->deep = fmax(c->deep, -y);
    while (y < knot[c->piece]) c->piece--;
    while (y >= knot[c->piece + 1]) c->piece++;
    double within = fmin(fmax(y, lowest), highest);
    V sum = zero, *own = &stretch[2 * groups * i];
    const V *line = &lines[2 * groups * c->piece];
    for (const Group *g = group; g < group + groups; g++, own += 2, line += 2) {
      V z;
      if (g->kind == SLIDERS) {
        V reach = g->a + g->b * within, trial = own[0] + travel;
        if (g->hardens) {
          V excess = vmax(vmax(trial, -trial) - reach * (1 + own[1]), zero);
          own[1] = vmin(vmax(own[1] + g->c / (1 + g->c * reach) * excess, g->least), g->most);
          reach *= 1 + own[1];
        }
        z = own[0] = vmin(vmax(trial, -reach), reach);
      } else if (g->kind == DASHPOTS) {
        z = own[0] = g->a * own[0] + g->b * travel;
      } else {
        z = g->a * vmax(g->a * y - g->c * vmax(vmax(g->a * c->high, -g->a * c->deep) - g->b, zero), zero);
      }
      if (g->fades) {
        V past = g->by_high * fmin(c->high, highest) + g->by_deep * fmin(c->deep, -lowest);
        past = vmax(past + g->by_wear * fmin(c->wear, most_wear) - g->from, zero);
        z /= 1 + past * past;
      }
      sum += (line[0] + line[1] * y) * z;
    }
    f[i] = core[c->piece][0] + core[c->piece][1] * y + sum[0] + sum[1] + sum[2] + sum[3];
  }
}

static double next(FILE *file) {
  double value;
  if (fscanf(file, "%lf", &value) != 1) exit(2);
  return value;
}

// Numbers only: the counts of knots and branches; the extent (4); the knots; the core's value at zero and slope on
// each piece. Then for each branch, sorted by kind: its kind, 4 parameters, its fade (4), and its c like the core.
static void read_hysteretic(FILE *file) {
  int knots = next(file), branches = next(file), lane = 4;
  if (knots > MOST_KNOTS) exit(2);
  lowest = next(file), highest = next(file), wear_reach = next(file), most_wear = next(file);
  knot[0] = -1e300, knot[knots + 1] = 1e300;
  for (int k = 1; k <= knots; k++) knot[k] = next(file);
  for (int k = 0; k <= knots; k++) core[k][0] = next(file), core[k][1] = next(file);
  static V read[MOST_KNOTS + 1][MOST_GROUPS][2];
  for (int b = 0; b < branches; b++, lane++) {
    int kind = next(file);
    if (lane == 4 || kind != group[groups - 1].kind) group[groups++].kind = kind, lane = 0;
    Group *g = &group[groups - 1];
    double q[4];
    for (int j = 0; j < 4; j++) q[j] = next(file);
    if (kind == SLIDERS) {
      g->b[lane] = (q[1] - q[0]) / (highest - lowest), g->a[lane] = q[0] - g->b[lane] * lowest;
      g->c[lane] = q[2], g->least[lane] = fmin(q[3], 0), g->most[lane] = fmax(q[3], 0), g->hardens |= q[3] != 0;
    } else if (kind == DASHPOTS) {
      g->a[lane] = exp(-h / q[0]), g->b[lane] = -expm1(-h / q[0]) * q[0] / h;
    } else {
      g->a[lane] = q[0], g->b[lane] = q[1], g->c[lane] = q[2];
    }
    g->by_high[lane] = next(file), g->by_deep[lane] = next(file), g->by_wear[lane] = next(file);
    g->from[lane] = next(file), g->fades |= g->by_high[lane] + g->by_deep[lane] + g->by_wear[lane] > 0;
    for (int k = 0; k <= knots; k++)
      for (int j = 0; j < 2; j++) read[k][groups - 1][j][lane] = next(file);
  }
  size_t row = 2 * groups * sizeof(V);
  lines = aligned_alloc(32, (knots + 1) * row), stretch = memset(aligned_alloc(32, cells * row), 0, cells * row);
  for (int k = 0; k <= knots; k++) memcpy(&lines[2 * groups * k], read[k], row);
  cell = calloc(cells, sizeof *cell);
}

static double *zeros(void) { return calloc(cells + 1, sizeof(double)); }

int main(int argc, char **argv) {
  if (argc != 9) return fputs("usage: see the head of leapfrog.c\n", stderr), 2;
  cells = atoi(argv[2]);
  double mass = atof(argv[3]), wall = atof(argv[4]), amplitude = atof(argv[5]), width = atof(argv[6]);
  long steps = (long)ceil(atof(argv[7]) / atof(argv[8]));
  h = atof(argv[7]) / steps;
  const char *law = argv[1];
  FILE *file = strncmp(law, "hysteretic:", 11) ? NULL : fopen(law + 11, "r");
  Forces *forces = file ? hysteretic : !strcmp(law, "toda") ? toda : NULL;
  if (sscanf(law, "linear:%lf", p) == 1) forces = linear;
  if (sscanf(law, "plastic:%lf,%lf", p, p + 1) == 2) forces = plastic;
  if (sscanf(law, "power:%lf,%lf,%lf,%lf,%lf,%lf", p, p + 1, p + 2, p + 3, p + 4, p + 5) == 6) forces = power;
  if (sscanf(law, "toda-ro:%lf,%lf", p, p + 1) == 2) forces = toda_ro;
  if (!forces) return fputs("unknown law\n", stderr), 2;
  if (file) read_hysteretic(file);

  double *restrict x = zeros(), *restrict v = zeros(), *restrict f = zeros(), kick = h / mass;
  slip = zeros(), history = zeros(), before = zeros();
  for (long n = 0; n < steps; n++) {  // the chain starts at rest and unloaded, so the first half kick is zero
    x[0] = n * h < width ? amplitude / 2 * (1 - cos(M_PI * n * h / width)) : amplitude;
    forces(x, f);
    f[cells] = wall * x[cells];
    for (int i = 0; i < cells; i++) {
      v[i] += kick * (f[i] - f[i + 1]);
      x[i + 1] += h * v[i];
    }
  }
  for (int i = 1; i <= cells; i++) printf("%.12g\n", x[i]);
}
