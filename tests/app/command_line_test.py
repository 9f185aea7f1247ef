#!/usr/bin/env python3
"""Runs the built program as a script would: command_line_test.py BINARY [SUITE]

BINARY may be the Windows build's epiphase.com, which is then run under Wine.
"""
import csv
import html
import io
import json
import math
import os
import re
import resource
import signal
import struct
import subprocess
import sys
import tempfile
import threading
import tomllib
import unittest
import unittest.mock
from pathlib import Path

BINARY = str(Path(sys.argv.pop(1)).resolve())
UNDER_WINE = BINARY.endswith(".com")
COMMAND = ["wine", BINARY] if UNDER_WINE else [BINARY]
linux_only = unittest.skipIf(UNDER_WINE, "needs Linux's displays, limits or devices")
DATA = Path(__file__).resolve().parent.parent / "data"


class ProgramTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = {key: value for key, value in os.environ.items()
                            if key not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE")}
        self.environment.update(LC_ALL="C.UTF-8", XDG_RUNTIME_DIR=str(self.folder))

    def run_program(self, *arguments, status=0, **options):
        options.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run([*COMMAND, *map(str, arguments)], cwd=self.folder, env=self.environment, stderr=subprocess.PIPE,
                              encoding="utf-8", timeout=600, check=False, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def json_of(self, *arguments):
        return json.loads(self.run_program(*arguments, "--json").stdout)

    def model(self, text, name="model.txt"):
        (self.folder / name).write_text(text, "utf-8")
        return name


class CommandLine(ProgramTest):
    def test_rows_are_held_out_after_a_date(self):
        table = self.model("date,y\n" + "".join(f"2024-01-0{day},{day * day}\n" for day in range(1, 8)), "rows.csv")
        fit = ["fit", self.model("x' = r\nx(0) = 0"), "--data", table, "--observe", "y=x", "--free", "r", "--until"]
        self.assertEqual([row["t"] for row in self.json_of(*fit, "2024-01-05")["forecast"]], [5, 6])
        for other_date in ("05/01/2024", "05/01", "2024-01"):
            self.assertIn("2024-01-31", self.run_program(*fit, other_date, status=2).stderr)

    def test_scenarios_sensitivity_and_control(self):
        decay = self.model("x' = u - a x\na = 1\nx(0) = 1\nt in [0, 1]\ncontrol: u in [-5, 5]\nminimize: x^2 + u^2")
        runs = self.json_of("compare", decay, "--run", "10:30: x(0)=2; a=0,5")["runs"]
        self.assertEqual([(run["name"], run["peak"]["value"]) for run in runs], [("baseline", 1), ("10:30", 2)])
        self.assertAlmostEqual(self.json_of("sensitivity", decay, "--of", "final(x)")["indices"]["a"]["value"], -1)
        sampled = self.json_of("sensitivity", decay, "--of", "final(x)", "--method", "prcc", "--vary", "a=0,5..2")
        self.assertAlmostEqual(sampled["indices"]["a"]["value"], -1)
        self.assertIn("LOW..HIGH", self.run_program("sensitivity", decay, "--vary", "a=1", status=2).stderr)
        self.assertAlmostEqual(self.json_of("optimize", decay, "--set", "a=0")["objective"], math.tanh(1), 6)
        rows = list(csv.DictReader(io.StringIO(self.run_program("simulate", decay, "--set", "a=0", "--optimal", "--dt", "0.5").stdout)))
        self.assertAlmostEqual(float(rows[1]["u"]), -math.sinh(0.5) / math.cosh(1), 3)

    def test_help_version_and_models(self):
        self.assertIn("simulate", self.run_program("--help").stdout)
        self.assertRegex(self.run_program("--version").stdout, r"^epiphase \d+\.\d+")
        self.assertIn("realistic", self.run_program("models").stdout)
        self.assertEqual(len(self.json_of("models")["models"]), 31)

    def test_the_help_speaks_portuguese(self):
        for arguments in (("--lang", "pt", "--help"), ("export", "--help", "--lang=pt")):
            text = self.run_program(*arguments).stdout
            self.assertIn("Opções", text)
            self.assertNotRegex(text, r"\b(Usage|Options|OPTIONS|Positionals|Subcommands|REQUIRED|TEXT|MODEL|the|this)\b")

    @linux_only
    def test_without_a_display_the_window_says_so_in_one_line(self):
        self.assertRegex(self.run_program("dengue", status=2).stderr, r"\Aepiphase: there is no display.*\n\Z")

    def test_analyze(self):
        result = self.json_of("analyze", "dengue", "--preset", "realistic", "--set", "A=800/2", "--set", "β_V=1,0")
        self.assertEqual(set(result), {"time", "r0", "r0_next_generation", "r0_averaged", "period", "infected", "counters", "totals", "flows", "formulas",
                                       "outbreak", "equilibria", "continua", "monotone", "dulac", "lyapunov"})
        self.assertEqual(set(result["outbreak"]["peaks"]), {"I_H", "I_V"})
        self.assertAlmostEqual(result["r0"], 0.8400672893899, 12)
        self.assertEqual([(each["kind"], each["stability"]) for each in result["equilibria"]], [("node", "stable")])
        self.assertIn("unstable saddle", self.run_program("analyze", "dengue").stdout)
        self.assertEqual(self.json_of("analyze", "sir")["continua"][0]["shape"], "curve")

    def test_the_spacing_of_rows_does_not_change_them(self):
        def rows(spacing):
            return list(csv.DictReader(io.StringIO(self.run_program("simulate", "dengue", "--t-end", "100", "--dt", spacing).stdout)))
        coarse = rows("30")
        self.assertEqual(list(coarse[0]), ["t", "S_H", "I_H", "I_V", "R_H", "S_V"])
        self.assertEqual([row["t"] for row in coarse], ["0", "30", "60", "90", "100"])
        self.assertEqual(coarse[0]["R_H"], "0")
        self.assertEqual(coarse[2], rows("0,1")[600])

    def test_sweep_and_cycles(self):
        events = self.json_of("sweep", "dengue", "--param", "b", "--from", "1", "--to", "0.01")["events"]
        self.assertEqual([(event["type"], event["direction"]) for event in events], [("transcritical", "forward")])
        cycle, = self.json_of("cycles", self.model("x' = x (1 - x^2 - y^2) - y\ny' = y (1 - x^2 - y^2) + x"))["cycles"]
        self.assertAlmostEqual(cycle["period"], 2 * math.pi, 7)

    def test_data_do_not_depend_on_the_language(self):
        commands = [("analyze", "dengue", "--json"), ("simulate", DATA / "sample.ode"), ("simulate", DATA / "sample.txt")]
        english = [self.run_program(*command).stdout for command in commands]
        self.environment["LC_ALL"] = "pt_PT.UTF-8"
        self.assertEqual([self.run_program(*command).stdout for command in commands], english)
        self.assertIn("sela", self.run_program("analyze", "dengue").stdout)

    def test_bad_input_is_named(self):
        for arguments, words in [
                ("analyze dengue --set beta_h2=1", "Did you mean beta_H?"), ("analyze dengue --set b", "NAME=VALUE"),
                ("analyze dengue --set mu_V=-1", "mu_V > 0"), ("analyze dengue --preset real", "realistic"),
                ("analyze denge", "Did you mean dengue?"), ("analyze missing.txt", "no such file"), ("analyze " + (".." if UNDER_WINE else "/dev/zero"), "device"),
                ("simulate dengue --init S_H=0.9 --init I_H=0.5", "S_H + I_H"), ("simulate dengue --dt 0", "above zero"),
                ("simulate dengue --dt 1e-9", "rows"), ("simulate dengue --t-end -1", "after the initial time"),
                ("sweep dengue --param mu_V --from -1 --to 1", "mu_V > 0"), ("cycles hiv-aids", "autonomous or periodic in t"),
                ("export dengue -o a.bmp", ".png"), ("export dengue -o a.png --size 99999x99999", "pixels"),
                ("export dengue -o a.png --dpi 0", "dpi"), ("export dengue -o a.png --panel dulac", "two free variables"),
                ("analyze dengue --frobnicate", "--frobnicate")]:
            with self.subTest(arguments):
                self.assertIn(words, self.run_program(*arguments.split(), status=2).stderr)

    def test_a_blow_up_keeps_the_good_rows_and_any_old_file(self):
        model = self.model("y' = y^2\ny(0) = 1")
        done = self.run_program("simulate", model, "--t-end", "2", "--dt", "0.5", status=1)
        self.assertIn("t = 1", done.stderr)
        self.assertEqual([line.split(",")[0] for line in done.stdout.split()], ["t", "0", "0.5"])
        self.run_program("simulate", model, "--t-end", "2", "-o", self.model("old", "old.csv"), status=1)
        self.assertEqual((self.folder / "old.csv").read_text(), "old")

    def test_export_in_every_format(self):
        self.run_program("export", "dengue", "--set", "b=0.5", "--size", "900x500", "--dpi", "100", "--panel", "3d", "-o", "a.png")
        self.assertEqual(struct.unpack(">II", (self.folder / "a.png").read_bytes()[16:24]), (900, 500))
        self.assertEqual(self.json_of("analyze", "a.png")["r0"], self.json_of("analyze", "dengue", "--set", "b=0.5")["r0"])
        self.run_program("export", "dengue", "--lang", "pt", "--caption", "-o", "a.svg")
        self.assertIn("Plano de fase", (self.folder / "a.svg").read_text("utf-8"))
        self.run_program("export", "dengue", "--style", "grey", "-o", "a.pdf")
        self.assertNotIn(b"/Subtype /Image", (self.folder / "a.pdf").read_bytes())
        self.run_program("export", "dengue", "--panel", "time", "--separator", "semicolon", "-o", "a.csv")
        self.assertIn(";0;fraction;0,99", (self.folder / "a.csv").read_text("utf-8"))
        self.run_program("export", "sis", "--frames", "3", "--size", "400x300", "-o", "f.png")
        self.assertEqual(sorted(file.name for file in self.folder.glob("f*")), ["f-001.png", "f-002.png", "f-003.png"])

    def test_compared_runs_are_labelled(self):
        self.run_program("export", "dengue", "--panel", "time", "--compare", "b=0,3", "--compare", "b=0.7", "-o", "runs.csv")
        rows = csv.DictReader(io.StringIO((self.folder / "runs.csv").read_text("utf-8-sig")))
        self.assertEqual({row["curve"] for row in rows}, {"I_H, b = 0.3", "I_H, b = 0.7"})

    def test_the_default_page_is_small(self):
        self.run_program("export", "dengue", "-o", "page.html")
        self.assertLess((self.folder / "page.html").stat().st_size, 3e6)

    def test_an_exam_figure_does_not_carry_its_answers(self):
        for option in ["--hide-answers", "--no-scene"]:
            self.run_program("export", "dengue", option, "--size", "400x300", "-o", "exam.png")
            self.assertNotIn(b"equations", (self.folder / "exam.png").read_bytes())
        self.run_program("export", "dengue", "--hide-answers", "--caption", "-o", "exam.svg")
        words = re.sub("<[^>]*>", "", (self.folder / "exam.svg").read_text("utf-8"))
        self.assertIn("Phase plane", words)
        self.assertNotRegex(words, r"3\.85|stable|endemic|persists")

    @linux_only
    def test_a_failed_write_leaves_the_old_file_whole(self):
        for command, name, room in [("export", "old.png", 5000), ("simulate", "old.csv", 5000), ("simulate --dt 100", "small.csv", 50)]:
            with self.subTest(name):
                self.model("precious", name)
                verb, *rest = command.split()
                done = self.run_program(verb, "dengue", *rest, "-o", name, status=2,
                                        preexec_fn=lambda room=room: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
                self.assertIn("could not be written: File too large", done.stderr)
                self.assertEqual((self.folder / name).read_text(), "precious")
                self.assertEqual(len(list(self.folder.glob(name + "*"))), 1)

    def test_a_failed_analysis_is_a_message_and_the_other_panels_are_drawn(self):
        model = self.model("x' = g16(a)/65536 - x\na = 0.5\ng0(u) = u + sin(u)/9\nt in [0, 1]\n"
                           + "".join(f"g{k}(u) = g{k - 1}(g{k - 1}(u))\n" for k in range(1, 17)))
        self.assertIn("too large", self.run_program("export", model, "--frames", "2", "-o", "f.png", status=1).stderr)
        self.assertEqual(len(list(self.folder.glob("f-*.png"))), 2)

    @linux_only
    def test_any_other_failure_to_start_names_its_cause(self):
        for variable, value, words in [("QT_QPA_PLATFORM", "nonesuch", 'plugin "nonesuch"'), ("WAYLAND_DISPLAY", "nowhere", "wl_display")]:
            with self.subTest(variable), unittest.mock.patch.dict(self.environment, {variable: value}):
                said = self.run_program("dengue", status=2).stderr
                self.assertRegex(said, r"\Aepiphase: Qt could not start.*\n\Z")
                self.assertIn(words, said)

    def test_formulas_in_json(self):
        self.model("S' = mu - beta S I - mu S\nI' = beta S I - (gamma + mu) I\nC' = beta S I\nbeta = 3; gamma = 1; mu = 0.02\ninfected: I")
        formulas = self.json_of("analyze", "model.txt")["formulas"]
        self.assertEqual(formulas["r0_next_generation"], "beta/(gamma + mu)")
        self.assertEqual(formulas["disease_free"], {"S": "1", "I": "0"})
        self.assertEqual(formulas["endemic"]["S"], "(gamma + mu)/beta")
        self.assertIsNone(self.json_of("analyze", "sir")["formulas"]["endemic"])
        self.assertIsNone(self.json_of("analyze", "linear")["formulas"])

    def test_data(self):
        self.assertEqual(self.run_program("data", DATA / "cases.ods", "--day-zero", "2023-12-30").stdout.split(),
                         ["t,casos,taxa", "1,3,0.5", "8,1250,12.25", "15,,6.1", "22,40,0.4"])
        self.model("date,=1+1\n01/02/2024,3\n01/03/2024,5\n", "doubt.csv")
        self.assertIn("month", self.run_program("data", "doubt.csv").stderr)
        done = self.run_program("data", "doubt.csv", "--dates", "day-first")
        self.assertEqual((done.stdout, done.stderr), ("t,'=1+1\n0,3\n29,5\n", ""))
        self.assertIn("not a model", self.run_program("analyze", "doubt.csv", status=2).stderr)

    def test_places_and_patients(self):
        table = self.model("date,state,cases,deaths\n2021-06-01,A,4,0\n2021-06-01,B,90,1\n2021-06-02,A,6,0\n2021-06-02,B,120,3\n", "long.csv")
        self.assertIn('A; B. For example, add --where "state=A"', self.run_program("data", table, status=2).stderr)
        self.assertEqual(self.run_program("data", table, "--where", "state=B").stdout, "t,cases,deaths\n0,90,1\n1,120,3\n")
        self.assertIn("COLUMN=VALUE", self.run_program("data", table, "--where", "B", status=2).stderr)
        patients = self.model("onset,age\n2024-01-31,3\n2024-03-01,5\n", "list.csv")
        self.assertEqual(self.run_program("data", patients, "--by", "month").stdout, "t,count\n0,1\n31,0\n60,1\n")

    def test_sbml_is_exported_and_opened(self):
        self.run_program("export", "dengue", "--set", "b=0.5", "-o", "dengue.xml")
        self.assertAlmostEqual(self.json_of("analyze", "dengue.xml")["r0"], self.json_of("analyze", "dengue", "--set", "b=0.5")["r0"], 12)

    def test_fit(self):
        self.model("x' = -k x\nk = 1; k > 0\nx(0) = 1")
        rows = [f"{day},{100 * (math.exp(-day / 5) - math.exp(-(day + 2) / 5))}" for day in range(0, 20, 4)]
        self.model("\n".join(["day,lost", *rows]), "decay.csv")
        fit = ("fit", "model.txt", "--data", "decay.csv", "--free", "k", "--free", "x(0)")
        result = self.json_of(*fit, "--count", "lost=k x", "--period", "2", "-o", "fitted.epiphase")
        self.assertAlmostEqual(result["estimates"]["k"]["value"], 0.2, 7)
        self.assertAlmostEqual(result["estimates"]["x(0)"]["value"], 100, 4)
        self.assertIsNone(result["r0"])
        self.run_program("export", "fitted.epiphase", "--panel", "fit", "-o", "fit.svg")
        self.assertIn("95 % band", (self.folder / "fit.svg").read_text("utf-8"))
        self.assertIn("--observe", self.run_program(*fit, status=2).stderr)
        self.assertIn("Did you mean lost", self.run_program(*fit, "--observe", "losts=x", status=2).stderr)

    def test_sweep_in_two_parameters_and_through_seasons(self):
        self.model("x' = r x (1 - x/k) - x^2/(1 + x^2)\nr = 0.5; k = 10\nx >= 0")
        sweep = ("sweep", "model.txt", "--param", "r", "--from", "0.1", "--to", "1", "--second")
        result = self.json_of(*sweep, "k", "--second-from", "2", "--second-to", "20")
        self.assertEqual(([curve["type"] for curve in result["curves"]], result["cycle_events"]), (["fold"], []))
        self.assertEqual([point["type"] for point in result["points"]], ["cusp"])
        self.assertAlmostEqual(result["points"][0]["values"]["k"], math.sqrt(27), 7)
        self.assertIn("must differ", self.run_program(*sweep, "r", status=2).stderr)
        self.assertIn("period doubling: a = 0.1148419", self.run_program("sweep", "measles-seasonal", "--set", "beta=1575", "--param", "a", "--to", "0.15").stdout)
        seasonal = self.json_of("analyze", "dengue-seasonal")
        self.assertAlmostEqual(seasonal["period"], 365)
        self.assertEqual([(each["kind"], each["stability"]) for each in seasonal["equilibria"]], [("forced", "unstable")])

    def test_stochastic(self):
        self.model("S' = -S I\nI' = S I - 0.5 I\nS(0) = 0.999; I(0) = 0.001\ninfected: I")
        self.assertIn("population", self.run_program("stochastic", "model.txt", status=2).stderr)
        runs = ("stochastic", "model.txt", "--population", "1000", "--runs", "400", "--t-end", "100")
        result = self.json_of(*runs, "--dt", "50", "-o", "runs.csv")
        self.assertEqual((result["runs"], result["method"], result["extinct"]), (400, "exact", 1))
        self.assertAlmostEqual(result["extinction_theory"], 0.5, 9)
        self.assertAlmostEqual(result["extinct_early"], 0.5, delta=0.08)
        header, *rows = (self.folder / "runs.csv").read_text().split()
        self.assertEqual((header, rows[0], len(rows)), ("run,t,S,I", "1,0,0.999,0.001", 1200))
        self.assertAlmostEqual(sum(float(row.split(",")[2]) for row in rows[2::3]) / 400, result["mean"]["S"], 12)
        self.assertEqual(self.json_of(*runs), result)
        self.assertNotEqual(self.json_of(*runs, "--seed", "2")["mean"], result["mean"])
        self.assertIn("compartmental model", self.run_program("stochastic", "oscillator", status=2).stderr)

    def test_the_output_may_not_replace_an_input(self):
        text = "S -> I: 0.001 S I\nS(0) = 99; I(0) = 1\n"
        self.model(text)
        (self.folder / "link.csv").symlink_to("model.txt")
        for command, output in [("simulate", "model.txt"), ("stochastic", "./model.txt"), ("export", "link.csv")]:
            self.assertIn("is an input", self.run_program(command, "model.txt", "-o", output, status=2).stderr)
        self.assertEqual((self.folder / "model.txt").read_text("utf-8"), text)
        self.run_program("export", "model.txt", "-o", "figure.png")
        self.run_program("export", "figure.png", "-o", "figure.png")

    def test_names_may_have_accents_and_spaces(self):
        folder = Path("Aulas de março", "β 登革热")
        (self.folder / folder).mkdir(parents=True)
        model = self.model("I' = -γ I\nγ = 1\nI(0) = 80", folder / "doença")
        table = self.model("t,I\n0,80\n1,40\n2,20\n3,10\n", folder / "São João.csv")
        self.assertIn("80", self.run_program("data", table).stdout)
        self.run_program("fit", model, "--data", table, "--observe", "I=I", "--free", "γ", "-o", folder / "ajuste é.epiphase")
        self.assertIn("São João.csv", (self.folder / folder / "ajuste é.epiphase").read_text("utf-8"))
        self.run_program("export", folder / "ajuste é.epiphase", "-o", folder / "lição.png")
        self.assertEqual(len(self.json_of("analyze", folder / "lição.png")["equilibria"]), 1)
        self.assertIn("não há", self.run_program("analyze", folder / "não há.txt", status=2).stderr)

    def test_many_rows_come_in_order(self):
        self.model("x' = -x\nx(0) = 1", "decay.txt")
        rows = self.run_program("simulate", "decay.txt", "--t-end", "5", "--dt", "0.001").stdout.split()[1:]
        self.assertEqual(len(rows), 5001)
        for k, row in enumerate(rows):
            time, value = map(float, row.split(","))
            self.assertAlmostEqual(time, k / 1000, 12)
            self.assertAlmostEqual(value, math.exp(-time), 8)

    @linux_only
    def test_a_full_or_closed_output(self):
        with open("/dev/full", "w") as full:
            self.assertIn("could not be written", self.run_program("simulate", "dengue", status=2, stdout=full).stderr)
        reader, writer = os.pipe()
        os.close(reader)
        self.assertEqual(self.run_program("simulate", "dengue", status=-signal.SIGPIPE, stdout=writer).stderr, "")
        os.close(writer)


class ExternalTools(ProgramTest):
    """These need Weston and pdflatex, and fail without them."""

    def test_the_window_opens_under_wayland(self):
        def start(command, **variables):
            process = self.enterContext(subprocess.Popen(command, env=self.environment | variables, stderr=subprocess.PIPE,
                                                         stdout=subprocess.DEVNULL, encoding="utf-8", errors="replace"))
            watchdog = threading.Timer(240, process.kill)
            watchdog.start()
            self.addCleanup(watchdog.cancel)
            self.addCleanup(process.kill)
            return process.stderr

        def says(output, pattern):
            return any(re.search(pattern, line) for line in output)

        self.environment.update(HOME=str(self.folder), XDG_CONFIG_HOME=str(self.folder), XDG_DATA_HOME=str(self.folder))
        weston = start(["weston", "--backend=headless-backend.so", "--socket=test", "--shell=kiosk-shell.so", "--no-config"])
        self.assertTrue(says(weston, "Loading module.*kiosk-shell"))
        requests = start([BINARY, "dengue"], WAYLAND_DISPLAY="test", WAYLAND_DEBUG="client")
        self.assertTrue(says(requests, r"set_title\(.*Epiphase"))
        self.assertTrue(says(requests, r"wl_surface.*attach\(wl_buffer"))

    def test_the_page_works_in_a_browser_and_keeps_words_as_words(self):
        model = self.model("""format = 2\nequations = "I' = b I (1 - I) - 0.3 I\\nb = 0.9 in [0, 1]\\ninfected: I"\n"""
                           """[about]\ntitle = '</title><script>document.write(6*7)</script> @frames@ %1'\n""", "model.epiphase")
        self.run_program("export", model, "--frames", "5", "--size", "400x300", "-o", "page.html")
        page = (self.folder / "page.html").read_text("utf-8")
        self.assertNotRegex(page, r'(src|href)="(?!data:)')
        shown = self.in_a_browser("page.html", """
            const seen = [document.title];
            const slider = document.querySelector("[type=range]");
            for (const k of [slider.value, 0, 1, 2]) {
                slider.value = k;
                slider.dispatchEvent(new Event("input"));
                seen.push(["output", ".banner"].map(part => document.querySelector(part).textContent).join("")
                          + document.querySelectorAll(".panels svg").length);
            }
            return seen.join("|");""")
        self.assertRegex(shown, r"document.write\(6\*7\)</script> @frames@ %1\|b = 0.9R0 = 3.*persists[1-9]\|b = 0R0 = 0.*dies out[1-9]"
                                r"\|b = 0.3R0 = 1.*threshold[1-9]\|b = 0.5R0 = 1.67")

    def test_a_lessons_page_is_answered_in_a_browser(self):
        self.assertIn("5000 frames", self.run_program("export", DATA / "format-3.lesson", "--frames", "2000", "-o", "lesson.html", status=2).stderr)
        self.run_program("export", DATA / "format-3.lesson", "--frames", "5", "-o", "lesson.html")
        shown = self.in_a_browser("lesson.html", """
            const enter = (field, value) => {
                field.value = value;
                for (const kind of ["input", "change"]) field.dispatchEvent(new Event(kind, { bubbles: true }));
            };
            enter(document.querySelector("[type=range]"), 0);
            enter(document.querySelector("input.typed"), "1/2");
            document.querySelectorAll("[type=radio]")[1].click();
            enter(document.querySelector("textarea"), 'a "b"\\\\n</script' + '>');
            enter(document.getElementById("student"), "Student 1");
            return [...document.querySelectorAll(".right")].map(verdict => !verdict.hidden).slice(0, 3) + "\\n" + answerFile();""")
        verdicts, file = shown.split("\n", 1)
        self.assertEqual(verdicts, "true,true,false")
        self.assertEqual(tomllib.loads(file), {"format": 3, "lesson": "SIS", "student": "Student 1", "answers": [
            {"task": 7, "settings": {"values": {"beta": 0}}}, {"task": 2, "text": "1/2"}, {"task": 3, "choice": 2},
            {"task": 4, "text": 'a "b"\\n</script>'}]})

    def in_a_browser(self, name, script):
        """Runs the script once the page is ready, and returns its result."""
        path = self.folder / name
        probe = "<script>ready.then(() => {" + script + "}).then(result => { document.body.textContent = 'RESULT' + result; })</script>"
        path.write_text(path.read_text("utf-8").replace("</body>", probe + "</body>"), "utf-8")
        as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
        shown = subprocess.run(["chromium", "--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking",
                                "--disable-component-update", "--disable-sync", f"--user-data-dir={self.folder / 'profile'}", *as_root,
                                "--virtual-time-budget=60000", "--dump-dom", path.as_uri()],
                               capture_output=True, encoding="utf-8", timeout=300, check=True).stdout
        return html.unescape(shown.split("<body>RESULT")[1].split("</body>")[0]).replace("\u00a0", " ")

    def test_every_model_compiles_with_pdflatex(self):
        words = json.dumps("\\input{nowhere} 5% $ & # _ ^ ~ } [x] \"ação\" β ≤ ¹² 中\n\n\\end{document}", ensure_ascii=False)
        odd = self.model(f"format = 2\nequations = '''\nx_1_b'' = -ação x_1_b^2^2\nação = 1e-7\n'''\n"
                         f"[about]\ntitle = {words}\ndescription = {words}\n[names.\"ação\"]\nmeaning = {words}\nunit = {words}\n", "odd.epiphase")
        models = [(file.stem, "en") for file in (DATA.parent.parent / "resources/models").iterdir()]
        for model, language in [*models, ("dengue", "pt"), (odd, "pt")]:
            with self.subTest(model):
                self.run_program("export", model, "--lang", language, "-o", "model.tex")
                log = subprocess.run(["pdflatex", "-draftmode", "-halt-on-error", "-no-shell-escape", "-interaction=nonstopmode", "model.tex"],
                                     cwd=self.folder, capture_output=True, encoding="latin-1", check=False)
                self.assertEqual(log.returncode, 0, log.stdout[-600:])
                self.assertNotIn("Overfull", log.stdout)
        self.assertEqual((self.folder / "model.tex").read_text("utf-8").count(r"\textbackslash{}input"), 4)


unittest.main()
