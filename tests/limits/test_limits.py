"""Input past a limit is refused at once, and without the memory that it asks for. The limit on CPU
time is far above what any case needs: it only turns a runaway into a failure."""

import json
import random
import resource
import unittest

from command import ROOT, SANITIZED, TRIANGLE, CommandTest, limited


def confine():
    seconds = 120 if SANITIZED else 20
    resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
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


class AutomataCertificates(CommandTest):
    def sample(self, name):
        return json.loads((ROOT / f"fixtures/certificates/{name}.json").read_text())

    def refuses(self, certificate, code, cause):
        done = self.rsym("check", "-", given=json.dumps(certificate), code=code, preexec_fn=confine)
        self.assertRegex(done.stdout + done.stderr, cause)
        self.assertNotIn("out of memory", done.stderr)

    def test_counts(self):
        for name in "bigons", "z2-cover", "word-rewrites":
            for changed in with_absurd_numbers(self.sample(name)):
                self.refuses(changed, None, "^rejected|limit")

    def test_long_lists(self):
        sample = self.sample("finite")
        for working in ({"inverses": " ".join(map(str, range(1, 256)))},
                        {"relators": [" ".join(["1"] * 1001)]}):
            self.refuses({**sample, "working": {**sample["working"], **working}}, 3, "limit")
        sample["working"]["inverses"] = " ".join(map(str, range(1, 255)))
        sample["acceptor"] = [""] * 1100000
        self.refuses(sample, 3, "limit of .* MB.*--effort")
        self.rsym("check", "-", "--effort=2", given=json.dumps(sample), code=1)

    def test_words_that_grow(self):
        sample = self.sample("finite")
        sample["group"]["relators"].append("(1 2)^4000000")
        sample["to_given"]["equations"] = ["|||" + " ".join(["8 0 2"] * 1000)]
        self.refuses(sample, 3, "limit")

    def test_images_that_grow(self):
        sample = self.sample("finite")
        sample["group"]["relators"][2] = "(1 2)^4000000"
        sample["to_given"]["equations"] = []
        sample["to_working"]["images"][0] = " ".join(["1"] * 1001)
        self.refuses(sample, 3, "limit")

    def test_automata_whose_products_explode(self):
        self.refuses(random_multiplier(random.Random(1), 10000), 3, "limit")


@unittest.skipIf(SANITIZED, "a sanitizer cannot run under a limit on addresses")
class SmallMachines(CommandTest):
    def within(self, megabytes, *words, **options):
        return self.rsym(*words, preexec_fn=limited(resource.RLIMIT_AS, megabytes << 20), **options)

    def test_the_limit_of_the_process_is_named_if_it_is_met_first(self):
        exploding = json.dumps(random_multiplier(random.Random(1), 10000))
        self.assertIn("the limit of 100 MB that is set for this process",
                      self.within(100, "check", "-", given=exploding, code=3).stderr)

    def test_threads_that_lack_memory_give_the_same_certificate_or_none(self):
        decide = ["decide", "< x, y | x^2, y^3, (xy)^20, [x, y]^4 >", "--method=automata"]
        self.rsym(*decide, "--jobs=1", "--certificate=alone")
        codes = set()
        for megabytes in *range(12, 44, 3), 1000:
            name = str(megabytes)
            done = self.within(megabytes, *decide, "--jobs=3", "--certificate", name, code=None)
            codes.add(done.returncode)
            if done.returncode == 0:
                self.assertEqual(self.read(name), self.read("alone"))
            else:
                self.assertFalse((self.folder / name).exists())
        self.assertEqual(codes, {0, 3})


def random_multiplier(draw, size):
    """For the trivial group, where every arc has a proof. Equations 3 and 4 give the two
    letters, and equation 5 their product."""
    def state():
        return "0 0 0 1 " + " ".join(f"{a} {b} {draw.randrange(2, size)}"
                                     for a in (1, 2) for b in (1, 2))
    return {"format": 2, "method": "automata", "group": {"generators": [], "relators": []},
            "tables": [], "working": {"inverses": "1 2", "relators": ["1", "2", "1 2"]},
            "to_given": {"images": ["", ""], "proofs": "0 0 0 0 0", "equations": []},
            "to_working": {"images": [], "proofs": "3 4", "equations": []},
            "acceptor": ["1 0 2 0"], "ends": {"states": "1 1 1", "proofs": "0 3 4"},
            "multiplier": {"ends": 1, "differences": [""],
                           "states": [state(), "0 0 0 1", *(state() for _ in range(size - 2))],
                           "proofs": ["0 0 0 0 1 1 0 1 2 5 2 1 5 2 2 0"]}}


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
