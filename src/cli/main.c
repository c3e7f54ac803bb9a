#include "cli/commands.h"
#include "cli/interrupt.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "util/crew.h"

#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

typedef struct {
  const char *name;
  command_bit bit;
  int (*run)(pool *memory, invocation *asked);
  int least_operands, most_operands;
  const char *operands, *purpose, *details, *example;
} command;

#define INPUT_IS "INPUT is a file, - for standard input, or the presentation itself.\n"
#define OR_CERTIFICATE                                                                             \
  "A certificate will do as INPUT too, and saves the search if it holds a structure.\n"

static const command COMMANDS[] = {
    {"decide", DECIDE, command_prove, 1, 1, " INPUT",
     "prove a group hyperbolic or find Z^2 in it, and give its order",
     INPUT_IS "It tries curvature, as verify does, and then automatic structures.\n"
              "Exit 0: hyperbolic. Exit 4: contains-Z2. Exit 1: inconclusive.\n",
     "'< a, b | a^2, b^3, (a*b)^7, [a,b]^4 >' --certificate proof.json"},
    {"verify", VERIFY, command_prove, 1, 1, " INPUT",
     "try to prove a group hyperbolic by curvature, in milliseconds",
     INPUT_IS "Exit 0: hyperbolic. Exit 1: inconclusive, which says nothing about the group.\n",
     "'< x, y | x^2, y^3, (x*y)^7 >' --certificate proof.json"},
    {"check", CHECK, command_check, 1, 1, " CERTIFICATE", "run the proved kernel on a certificate",
     "Prints the presentation that the certificate is about. Exit 0: accepted. Exit 1: rejected.\n",
     "proof.json"},
    {"solve", SOLVE, command_solve, 1, INT_MAX, " INPUT [WORD...]",
     "decide whether words are trivial",
     INPUT_IS OR_CERTIFICATE
     "Prints trivial, nontrivial or unknown for each word; 'u = v' compares two words.\n"
     "Exit 0: all were decided. Exit 1: some are unknown.\n",
     "'< x, y | x^2, y^3, (x*y)^8 >' '(y*x)^8' 'x*y = y*x'"},
    {"reduce", REDUCE, command_reduce, 1, INT_MAX, " INPUT [WORD...]",
     "print the normal form of each word",
     INPUT_IS OR_CERTIFICATE
     "Two words are equal in the group if and only if they get the same line.\n"
     "Exit 1: no automatic structure was found.\n",
     "'< a, b | [a,b] >' 'b*a^2*b*a^-1' --shortest"},
    {"elements", ELEMENTS, command_elements, 1, 1, " INPUT",
     "list or count the elements, by their shortest words",
     INPUT_IS OR_CERTIFICATE "Without --length the list of an infinite group does not end.\n"
                             "Exit 1: no automatic structure was found.\n",
     "'< x, y | x^2, y^3, (x*y)^7 >' --length 10 --count"},
    {"batch", BATCH, command_batch, 1, 1, " FILE", "verify or decide one presentation a line",
     "FILE may be - for standard input. Prints JSON Lines, in the order of the input.\n"
     "A bad line gets a row with the verdict \"error\". Exit 0: it ran to the end.\n",
     "census.txt --jobs 2 --output results.jsonl"},
    {"show", SHOW, command_show, 1, 1, " INPUT", "print what was read, or convert it",
     INPUT_IS "Without --format it also prints each pregroup presentation that verify would try.\n",
     "'< a, b | a^4, b^6, a^2 = b^3, (ab)^7 >' --format gap"},
    {"random", RANDOM, command_random, 0, 0, " --base BASE --relators M --length N",
     "draw random presentations", "Draws as in Section 10 of the paper, one presentation a line.\n",
     "--base 'C3*A5*F3' --relators 2 --length 10 --seed 1"},
};
static const command *const COMMANDS_END = COMMANDS + sizeof COMMANDS / sizeof *COMMANDS;

typedef struct {
  int count;
  char **words;
  invocation asked;
  int exit_code;
} process;

static void describe_all(text *out) {
  text_add(out,
           "usage: rsym COMMAND [ARGUMENT...]\n\n"
           "Proves finitely presented groups hyperbolic, and computes in them.\n\ncommands:\n");
  for (const command *each = COMMANDS; each < COMMANDS_END; each++)
    text_format(out, "  %-9s %s\n", each->name, each->purpose);
  invocation_describe_forms(out, SHOW);
  text_add(out, "\n`rsym COMMAND --help` lists the options, and `rsym --version` the version.\n"
                "Exit 2 is bad usage or input. Exit 3 is a limit, or a lack of memory or space.\n"
                "Exit 5 is a bug in rsym.\n"
                "\nexample:\n  rsym decide '< x, y | x^2, y^3, (x*y)^7 >'\n");
}

static void describe(text *out, const command *chosen) {
  text_format(out, "usage: rsym %s%s [OPTION...]\n\nrsym %s: %s.\n%s\noptions:\n", chosen->name,
              chosen->operands, chosen->name, chosen->purpose, chosen->details);
  invocation_describe_options(out, chosen->bit);
  invocation_describe_forms(out, chosen->bit);
  text_format(out, "\nexample:\n  rsym %s %s\n", chosen->name, chosen->example);
}

static const command *find_command(pool *memory, const char *name) {
  for (const command *each = COMMANDS; each < COMMANDS_END; each++)
    if (strcmp(each->name, name) == 0) return each;
  pool_fail(memory, RSYM_BAD_INPUT, "there is no command '%.100s'; see rsym --help", name);
}

static void require_operands(pool *memory, const command *chosen, int count) {
  if (count >= chosen->least_operands && count <= chosen->most_operands) return;
  pool_fail(memory, RSYM_BAD_INPUT, "%s\nusage: rsym %s%s [OPTION...]",
            count ? "too many arguments; put a presentation in single quotes"
                  : "an argument is missing",
            chosen->name, chosen->operands);
}

static void dispatch(pool *memory, void *data) {
  process *self = data;
  text help = text_new(memory);
  if (self->count < 2) {
    describe_all(&help);
    fputs(help.bytes, stderr);
    self->exit_code = RSYM_BAD_INPUT;
    return;
  }
  const char *name = self->words[1];
  if (strcmp(name, "--version") == 0) {
    text_add(&help, "rsym " RSYM_VERSION "\n");
  } else if (strcmp(name, "help") == 0 || strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0) {
    if (self->count > 2)
      describe(&help, find_command(memory, self->words[2]));
    else
      describe_all(&help);
  } else {
    const command *chosen = find_command(memory, name);
    invocation_parse(&self->asked, memory, chosen->bit, self->count - 2, self->words + 2);
    if (!self->asked.help) {
      require_operands(memory, chosen, self->asked.operand_count);
      /* The threads of a batch take small blocks, for which each needs a heap of its own. */
      if (self->asked.jobs > 1 && chosen->bit != BATCH) crew_tune_malloc();
      self->exit_code = chosen->run(memory, &self->asked);
      return;
    }
    describe(&help, chosen);
  }
  output_print(&help);
}

static void print_error(const rsym_error *error, const char *source) {
  fputs("rsym: ", stderr);
  if (error->line && source) fprintf(stderr, "%s:%d:%d: ", source, error->line, error->column);
  fprintf(stderr, "%s\n", error->message);
  if (error->excerpt[0]) fprintf(stderr, "%s\n", error->excerpt);
}

int main(int count, char **words) {
  /* So that a closed pipe or a full quota is an error that can be reported and cleaned up after. */
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
  interrupt_listen();
  process self = {.count = count, .words = words};
  rsym_error error;
  if (pool_run(NULL, &error, dispatch, &self) == RSYM_OK) return self.exit_code;
  progress_clear();
  print_error(&error, self.asked.source);
  return (int)error.status;
}
