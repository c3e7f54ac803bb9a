#include "automata/proof/submit.h"

#include "automata/hints/chains.h"
#include "automata/hints/closure.h"
#include "automata/hints/pairs.h"
#include "automata/hints/totality.h"
#include "automata/numbering.h"
#include "derivation/maps.h"

/* NULL if some equation is not proved. */
static derivation_builder *derive(pool *memory, const equation_list *list) {
  derivation_builder *builder = derivation_start(memory, list->group);
  for (int i = 0; i < list->derived.count; i++)
    if (derivation_add_equation(builder, &list->derived.at[i]) < 0) return NULL;
  return builder;
}

typedef struct {
  pool *memory;
  const int *inverse;
  derivation_builder *builder;
  int_vector letters;
  bool failed;
} arc_prover;

/* Derives a^-1 d b d'^-1, where the last difference may be left out as -1. */
static int derive_arc(arc_prover *self, const word_list *differences, int from, relation_arc arc,
                      int to, int equation) {
  self->letters.count = 0;
  if (arc.left) VECTOR_PUSH(self->memory, self->letters, self->inverse[arc.left]);
  for (int i = differences->start[from]; i < differences->start[from + 1]; i++)
    VECTOR_PUSH(self->memory, self->letters, differences->letters[i]);
  if (arc.right) VECTOR_PUSH(self->memory, self->letters, arc.right);
  for (int i = to < 0 ? 0 : word_list_length(differences, to); i-- > 0;)
    VECTOR_PUSH(self->memory, self->letters, self->inverse[word_list_letters(differences, to)[i]]);
  int place = derivation_add_word(self->builder, equation, self->letters.at, self->letters.count);
  self->failed |= place < 0;
  return place;
}

static difference_hint derive_arcs(arc_prover *self, const labelled_relation *labelled) {
  const relation *r = &labelled->automaton;
  int *places = POOL_NEW(self->memory, int, r->arc_count);
  pair_numbering kinds = pairs_new(self->memory);
  int_vector place_of_kind = {0};
  VECTOR_START(self->memory, place_of_kind);
  for (int s = 0; s < r->state_count; s++)
    for (int e = r->first[s], from = labelled->difference_of[s]; e < r->first[s + 1]; e++) {
      relation_arc arc = r->arcs[e];
      int kind = pairs_number(&kinds, (uint32_t)from, (uint32_t)(arc.left << 8 | arc.right));
      if (kind == place_of_kind.count)
        VECTOR_PUSH(self->memory, place_of_kind,
                    derive_arc(self, &labelled->differences, from, arc,
                               labelled->difference_of[arc.target], labelled->equation_of[e]));
      places[e] = place_of_kind.at[kind];
    }
  pairs_free(&kinds);
  return (difference_hint){labelled->differences, labelled->difference_of, places};
}

static const int *derive_ends(arc_prover *self, const automatic_proof *proof) {
  int *places = POOL_NEW(self->memory, int, proof->working.letter_count + 1);
  for (int x = 0; x <= proof->working.letter_count; x++)
    places[x] = derive_arc(self, &proof->multiplier.differences,
                           proof->multiplier.difference_of[proof->end_of[x]],
                           (relation_arc){.left = (letter)x}, -1, proof->end_equations[x]);
  return places;
}

static int derive_commutator(arc_prover *self, const automatic_proof *proof) {
  const word_list *words = &proof->flat.words;
  self->letters.count = 0;
  for (int part = 0; part < 4; part++) {
    int which = part % 2 ? WORD_H : WORD_G, length = word_list_length(words, which);
    const int *letters = word_list_letters(words, which);
    for (int i = 0; i < length; i++)
      VECTOR_PUSH(self->memory, self->letters,
                  part < 2 ? letters[i] : self->inverse[letters[length - 1 - i]]);
  }
  return derivation_add_word(self->builder, proof->commuting_equation, self->letters.at,
                             self->letters.count);
}

static const char *build_hints(known_hints *out, pool *memory, const automatic_proof *proof,
                               work_meter *work) {
  automatic_structure structure = proof_structure(proof);
  int n = proof->working.letter_count;
  missing_products missing = {memory, .most = 1};
  if (!totality_build(&out->total, &missing, memory, &structure, n, work))
    return "some word has no product with some letter (condition 2)";
  if (!chains_build(&out->chains, memory, &proof->working, &structure, work, NULL))
    return "multiplying along some relator does not return to the start (condition 4)";
  lengthening steps;
  if (proof->has_bigons && !(lengthening_build(&steps, memory, &proof->geodesics.automaton,
                                               &structure.multiplier, n, work) &&
                             lengthening_close(&out->closure, &steps, work)))
    return "the geodesics are not closed under lengthening (condition 6)";
  return NULL;
}

static bool has_all_obligations(const map_with_proof *map, const finite_presentation *from,
                                const finite_presentation *to) {
  return map->obligations.count == from->letter_count + from->relators.count + to->letter_count;
}

static const char *assemble(automatic_evidence *out, pool *memory, const automatic_proof *proof,
                            const known_hints *known, work_meter *work) {
  map_proof forth = {&proof->given, &proof->working, proof->to_working.images,
                     derive(memory, &proof->to_working.equations),
                     proof->to_working.obligations.at};
  map_proof back = {&proof->working, &proof->given, proof->to_given.images,
                    derive(memory, &proof->to_given.equations), proof->to_given.obligations.at};
  if (!forth.builder || !back.builder) return "some equation does not follow from its steps";
  arc_prover arcs = {memory, proof->working.inverse, .builder = forth.builder};
  structure_hints *hints = &out->claim.hints;
  if (proof->has_structure) {
    hints->differences = derive_arcs(&arcs, &proof->multiplier);
    hints->end_proof = derive_ends(&arcs, proof);
  }
  if (proof->has_bigons) out->bigons.differences = derive_arcs(&arcs, &proof->geodesics);
  if (arcs.failed) return "the equation of some arc is not that of its differences (condition 1)";
  if (proof->has_flat && (out->commutator = derive_commutator(&arcs, proof)) < 0)
    return "the equation of the two words is not that they commute";
  isomorphism_hints maps;
  if (!has_all_obligations(&proof->to_working, &proof->given, &proof->working) ||
      !has_all_obligations(&proof->to_given, &proof->working, &proof->given) ||
      !isomorphism_assemble(&maps, memory, &forth, &back))
    return "the equations do not show that the two presentations are isomorphic";
  out->claim.working = proof->working;
  out->claim.to_working = maps.phi;
  out->claim.to_given = maps.psi;
  out->room = maps.room;
  if (!proof->has_structure) return NULL;

  known_hints built = {.total.count = 0};
  const char *fault = known ? NULL : build_hints(&built, memory, proof, work);
  known = known ? known : &built;
  out->claim.structure = proof_structure(proof);
  hints->total = known->total;
  hints->chains = known->chains;
  out->bigons.geodesics = proof->geodesics.automaton;
  out->bigons.closed = known->closure;
  if (!fault) pairs_build(hints, memory, &out->claim.structure, proof->working.letter_count, work);
  return fault;
}

void proof_submit(automatic_ruling *out, pool *memory, const automatic_proof *proof,
                  const known_hints *known, work_meter *work) {
  automatic_evidence evidence = {proof->has_structure, proof->has_bigons,
                                 .flat = proof->has_flat ? &proof->flat : NULL};
  const char *fault = assemble(&evidence, memory, proof, known, work);
  if (!work_is_left(work))
    pool_fail(memory, RSYM_LIMIT, "it is past the limit of %lld seconds of work",
              work->limit / SECOND_OF_WORK);
  if (fault)
    *out = (automatic_ruling){.reason = fault};
  else
    audit_automata(out, memory, proof->user, &evidence);
}
