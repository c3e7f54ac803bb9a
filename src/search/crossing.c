#include "search/crossing.h"

enum { LANES = 8, MOST_STARTS = 2 * LANES, MOST_CELLS = 1 << 12 };

/* The greatest curvature of a way to one node, from each of several starts. */
typedef struct {
  int from[LANES];
} lanes;

/* An edge that crosses the letter before `first` ends at one of `width` locations from there on. */
typedef struct {
  int first, width, starts;
} crossing;

static int longest_edge(const survey *s, const step_graph *g, int x) {
  int reach = survey_at(s, REACH, g->first_location + x);
  return reach > 0 ? reach : 1;
}

static int next_of(const step_graph *g, int x) { return x + 1 == g->period ? 0 : x + 1; }

static int arrivals_at(const step_graph *g, int x) {
  return g->first_node[2 * x + 1] - g->first_node[2 * x];
}

/* A suffix of a piece is a piece, so no edge from further back reaches further. */
static crossing narrowest(int *longest, const survey *s, const step_graph *g) {
  crossing best = {0, g->length, 0};
  for (int x = 0; x < g->period; x++) {
    int width = longest_edge(s, g, x);
    best.first = width < best.width ? x : best.first;
    best.width = width < best.width ? width : best.width;
    *longest = width > *longest ? width : *longest;
  }
  best.first = next_of(g, best.first);
  for (int i = 0, x = best.first; i < best.width; i++, x = next_of(g, x))
    best.starts += arrivals_at(g, x);
  return best;
}

static void spread(lanes *row, const step_graph *g, int x, int rows) {
  for (; rows > 0; rows--, row += g->columns, x = next_of(g, x)) {
    int first = g->first_node[2 * x], first_arc = g->first_arc[first];
    const arc *end = g->arcs + g->first_arc[g->first_node[2 * x + 2]];
    for (const arc *next = g->arcs + first_arc; next < end; next++) {
      lanes source = row[next->source_column], *target = row + next->cell;
      int curvature = next->curvature;
      for (int i = 0; i < LANES; i++) {
        int reached = source.from[i] + curvature;
        target->from[i] = reached > target->from[i] ? reached : target->from[i];
      }
    }
  }
}

bool crossing_worst(int *worst, atlas *a, const step_graph *g, int least) {
  if (a->rate > 0 || g->length != g->period || g->length * g->columns > MOST_CELLS) return false;
  int longest = 0, starts[MOST_STARTS], count = 0;
  crossing cut = narrowest(&longest, a->survey, g);
  if (cut.starts > MOST_STARTS) return false;
  for (int i = 0, x = cut.first; i < cut.width; i++, x = next_of(g, x))
    for (int column = 0; column < arrivals_at(g, x); column++)
      starts[count++] = i * g->columns + column;

  /* With no transfers curvature only falls, so least - 1 can stand for all below it. */
  int rows = g->length + cut.width - 1, cell_count = (rows + longest) * g->columns;
  pool *scratch = pool_child(a->memory);
  lanes *cells = POOL_NEW(scratch, lanes, cell_count), *again = cells + g->length * g->columns;
  *worst = least - 1;
  for (const int *start = starts; count > 0; start += LANES, count -= LANES) {
    for (int cell = 0; cell < cell_count; cell++)
      for (int i = 0; i < LANES; i++) cells[cell].from[i] = least - 1;
    for (int i = 0; i < LANES && i < count; i++) cells[start[i]].from[i] = 0;
    spread(cells, g, cut.first, rows);
    for (int i = 0; i < LANES && i < count; i++)
      if (again[start[i]].from[i] > *worst) *worst = again[start[i]].from[i];
    atlas_spend(a, (long long)LANES * g->first_arc[g->node_count]);
  }
  pool_free(scratch);
  return true;
}
