"""Input past a limit is refused at once, and without the memory that it asks for. The limit on CPU
time is far above what any case needs: it only turns a runaway into a failure."""

import json
import resource
import unittest

from command import SANITIZED, TRIANGLE, CommandTest


def confine():
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
    if not SANITIZED:  # a sanitizer reserves terabytes of addresses
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


def nest(pattern, depth, core):
    for _ in range(depth):
        core = pattern.format(core)
    return core


class Limits(CommandTest):
    def past(self, limit, *words, **options):
        self.refused(f"limit.*{limit}|{limit}.*limit", *words, code=3, preexec_fn=confine,
                     **options)

    def test_letters_of_relators(self):
        for relators in ("a^10000001", "a^" + "9" * 400, "a^-9223372036854775808",
                         "a^6000000, b^6000000", nest("({})^1000", 20, "ab"),
                         nest("[{},b]", 100, "a"), nest("a^({})", 100, "b")):
            for command in "verify", "show":
                with self.subTest(relators[:50]):
                    self.past("10,?000,?000", command, f"< a, b | {relators} >")

    def test_brackets(self):
        self.rsym("show", "< a | " + nest("({})", 255, "a") + " >")
        for depth in 257, 1000000:
            self.past(256, "verify", "-", given="< a | " + "(" * depth + "a" + ")" * depth + " >")

    def test_pregroup_elements(self):
        self.past("4,?096", "verify", "-",
                  given="pregroup:\n" + " ".join(map(str, range(1, 100000))) + "\nrelators:\n")
        self.past("4,?096", "verify", f"< {', '.join(f'x{i}' for i in range(2048))} | >")
        self.past("4,?096", "random", "--base=S9", "--relators=1", "--length=1")

    def test_letters_of_a_word(self):
        self.past("100,?000,?000", "solve", TRIANGLE, "((xy)^10000)^10000")

    def test_random(self):
        self.past("10,?000,?000", "random", "--base=F2", "--relators=2000000000",
                  "--length=2000000000")

    def test_size_of_a_file(self):
        with open(self.folder / "huge", "wb") as sparse:
            sparse.truncate(1 << 32)
        for command in "verify", "check":
            self.past(1 << 28, command, "huge")
        self.past(1 << 28, "batch", "huge")
        self.past(1 << 29, "solve", TRIANGLE, "--words", "huge")

    def test_counts_in_a_certificate(self):
        self.rsym("verify", TRIANGLE, "--certificate", "c")
        certificate = json.loads(self.read("c"))
        for changed in with_absurd_numbers(certificate):
            done = self.rsym("check", "-", given=json.dumps(changed), code=None, preexec_fn=confine)
            self.assertIn(done.returncode, (1, 3), changed)
            self.assertNotIn("out of memory", done.stderr)


def with_absurd_numbers(value):
    """Copies of a JSON value, each with one number changed; of a list, only the ends are tried."""
    if isinstance(value, dict):
        for key, old in value.items():
            yield from ({**value, key: new} for new in with_absurd_numbers(old))
    elif isinstance(value, list):
        for i in {0, len(value) - 1} if value else ():
            yield from (value[:i] + [new] + value[i + 1:] for new in with_absurd_numbers(value[i]))
    elif type(value) is int:
        yield from (2**31 - 1, 2**63 - 1, -2**31)


unittest.main()
