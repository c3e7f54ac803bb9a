#include "solver/automaton.h"

#include "solver/suffixes.h"
#include "util/buckets.h"

#include <limits.h>

typedef struct {
  int count;
  int *source, *label, *target;
} edge_list;

/* A transition gives an edge from the leaf of its source and from each ancestor of that, to the
   class of its target at one depth more. Before `out` has arrays, this only counts. */
static void list_edges(edge_list *out, pool *memory, const relator_states *states,
                       const suffix_tree *tree, buckets by_label) {
  int *last_label = POOL_NEW(memory, int, tree->node_count);
  out->count = 0;
  for (int i = 0; i < states->transition_count; i++) {
    int transition = by_label.items[i], label = states->label[transition];
    int from = tree->leaf[states->source[transition]], to = tree->leaf[states->target[transition]];
    for (; last_label[from] != label; from = tree->parent[from]) {
      while (tree->depth[tree->parent[to]] > tree->depth[from]) to = tree->parent[to];
      last_label[from] = label;
      if (out->source) {
        out->source[out->count] = from;
        out->label[out->count] = label;
        out->target[out->count] = to;
      }
      out->count++;
    }
  }
}

static edge_list find_edges(pool *memory, const relator_states *states, const suffix_tree *tree,
                            int elements) {
  buckets by_label = buckets_sort(memory, states->label, states->transition_count, elements);
  edge_list edges = {0};
  list_edges(&edges, memory, states, tree, by_label);
  edges.source = POOL_NEW(memory, int, edges.count);
  edges.label = POOL_NEW(memory, int, edges.count);
  edges.target = POOL_NEW(memory, int, edges.count);
  list_edges(&edges, memory, states, tree, by_label);
  return edges;
}

static bool row_fits(const bool *taken, const edge_list *edges, buckets by_source, int node) {
  for (int i = by_source.first[node]; i < by_source.first[node + 1]; i++)
    if (taken[edges->label[by_source.items[i]]]) return false;
  return true;
}

/* Slides the row of each node along one shared table until it meets no earlier row. The search
   never turns back, so its time is in proportion to the table. */
static void pack_edges(rewrite_system *out, rewrite_node *nodes, pool *memory, pool *scratch,
                       const edge_list *edges) {
  int node_count = (int)out->node_count;
  buckets by_source = buckets_sort(scratch, edges->source, edges->count, node_count);
  size_t base = 0, capacity = 0, elements = out->elements;
  bool *taken = NULL;
  for (int node = 0; node < node_count; node++) {
    for (;; base++) {
      if (base + elements > UINT_MAX) pool_out_of_memory(memory);
      taken = pool_grow(scratch, taken, &capacity, base + elements, sizeof *taken);
      if (row_fits(taken + base, edges, by_source, node)) break;
    }
    nodes[node].base = (unsigned)base;
    for (int i = by_source.first[node]; i < by_source.first[node + 1]; i++)
      taken[base + (size_t)edges->label[by_source.items[i]]] = true;
  }

  out->edge_count = (unsigned)(base + elements);
  rewrite_edge *table = POOL_NEW(memory, rewrite_edge, out->edge_count);
  for (unsigned i = 0; i < out->edge_count; i++) table[i].source = UINT_MAX;
  for (int i = 0; i < edges->count; i++)
    table[nodes[edges->source[i]].base + (unsigned)edges->label[i]] =
        (rewrite_edge){(unsigned)edges->source[i], (unsigned)edges->target[i]};
  out->edges = table;
}

/* For each state, its class at the depth of its core. The longest cores go first, so that a path up
   the tree can be compressed once it has been climbed. */
static int *find_core_nodes(pool *memory, const relator_states *states, const suffix_tree *tree) {
  int *shortfall = POOL_NEW(memory, int, states->count);
  for (int i = 0; i < states->count; i++)
    shortfall[i] = states->longest_core - (int)states->rules[i].core;
  buckets by_core = buckets_sort(memory, shortfall, states->count, states->longest_core + 1);
  int *above = POOL_NEW(memory, int, tree->node_count);
  for (int node = 0; node < tree->node_count; node++) above[node] = tree->parent[node];

  int *core_node = POOL_NEW(memory, int, states->count);
  for (int i = 0; i < states->count; i++) {
    int state = by_core.items[i], core = (int)states->rules[state].core, top = tree->leaf[state];
    while (top != 0 && tree->depth[above[top]] >= core) top = above[top];
    for (int node = tree->leaf[state], next; node != top; node = next) {
      next = above[node];
      above[node] = top;
    }
    core_node[state] = top;
  }
  return core_node;
}

/* The list of a node holds its own rules and then those of its parent. States of one relator in one
   leaf are mirror images, unless the hypothesis of Theorem 6.13 fails, and share a rule. */
static void attach_rules(rewrite_system *out, rewrite_node *nodes, rewrite_rule *rules,
                         pool *scratch, const relator_states *states, const suffix_tree *tree) {
  buckets by_node = buckets_sort(scratch, find_core_nodes(scratch, states, tree), states->count,
                                 tree->node_count);
  unsigned *relators_seen = POOL_NEW(scratch, unsigned, tree->node_count);
  nodes[0].shortest = UINT_MAX;
  for (int v = 0; v < tree->node_count; v++) {
    rewrite_node *node = nodes + v;
    node->rule = nodes[node->link].rule;
    node->shortest = nodes[node->link].shortest;
    for (int i = by_node.first[v]; i < by_node.first[v + 1]; i++) {
      int state = by_node.items[i];
      rewrite_rule rule = states->rules[state];
      if (relators_seen[tree->leaf[state]] == rule.relator + 1) continue;
      relators_seen[tree->leaf[state]] = rule.relator + 1;
      rule.next = node->rule;
      node->rule = out->rule_count;
      rules[out->rule_count++] = rule;
      if (rule.core < node->shortest) node->shortest = rule.core;
    }
  }
}

void automaton_build(rewrite_system *out, rewrite_rule *rules, pool *memory,
                     const relator_states *states) {
  pool *scratch = pool_child(memory);
  suffix_tree tree;
  suffixes_classify(&tree, scratch, states, out->pregroup->size);
  rewrite_node *nodes = POOL_NEW(memory, rewrite_node, tree.node_count);
  for (int v = 0; v < tree.node_count; v++)
    nodes[v] = (rewrite_node){.link = (unsigned)tree.parent[v], .depth = (unsigned)tree.depth[v]};
  out->node_count = (unsigned)tree.node_count;
  out->nodes = nodes;
  edge_list edges = find_edges(scratch, states, &tree, out->pregroup->size);
  pack_edges(out, nodes, memory, scratch, &edges);
  attach_rules(out, nodes, rules, scratch, states, &tree);
  pool_free(scratch);
}
