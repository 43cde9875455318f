package main

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/hcl/hcl/hclreport"
	"github.com/hcl/hcl/internal/testkit"
)

var repeat = strings.Repeat

// A gauge is a standard output that keeps only figures.
type gauge struct{ total, largestWrite int }

func (g *gauge) Write(p []byte) (int, error) {
	g.total, g.largestWrite = g.total+len(p), max(g.largestWrite, len(p))
	return len(p), nil
}

type measurement struct {
	gauge
	status    int
	stderr    string
	allocated uint64
}

// measure runs a command line on src, as standard input with the given name.
func measure(line, name, src string) (m measurement) {
	var stderr strings.Builder
	m.allocated = testkit.Allocated(func() {
		m.status = runWith(append(strings.Fields(line), "--stdin-filename", name), strings.NewReader(src), &m.gauge, &stderr)
	})
	m.stderr = stderr.String()
	return m
}

// loops returns an attribute that has element n times in each of n tuples.
func loops(n int, element string) string {
	return fmt.Sprintf("a = [for e in [%s] : [for x in [%s] : [for y in [%[2]s] : e]]]\n", element, repeat("1,", n))
}

// underLabel returns a block with a label of the given length, and n attributes.
func underLabel(length, n int) string {
	src := "b " + repeat("x", length) + " {\n"
	for i := range n {
		src += fmt.Sprintf("a%d = 1\n", i)
	}
	return src + "}\n"
}

// deepAliases returns YAML that has a text of many lines n times, deeply nested.
func deepAliases(n int) string {
	return `a: &a "` + repeat(`x\n`, 1000) + "\"\nb: " + repeat("[", 30) + repeat("*a,", n) + repeat("]", 30)
}

func TestVastOutputIsRefusedWhole(t *testing.T) {
	controls := `"` + repeat(`\u0001`, 1000) + `"`
	for _, test := range []struct{ line, name, src, want string }{
		{"get --json b.*.*", "label.hcl", underLabel(10_000, 200), "[]\n"},
		{"get --json a", "digits.hcl", "a = [" + repeat("1e9999,", 200) + "]", "[]\n"},
		{"get -r a.*", "digits.hcl", "a = [" + repeat("1e9999,", 200) + "]", ""},
		{"get --json a", "escapes.hcl", loops(20, controls), "[]\n"},
		{"convert --to json", "escapes.hcl", loops(20, controls), ""},
		{"convert --to json", "deep.json", repeat("[", 40) + repeat("1,", 20_000) + "1" + repeat("]", 40), ""},
		{"convert --to yaml", "aliases.yaml", deepAliases(20), ""},
		{"convert --to hcl", "aliases.yaml", deepAliases(500), ""},
	} {
		m := measure(test.line+" --max-value-size 1000000", test.name, test.src)
		if m.status != exitMistake || m.total != len(test.want) || !strings.Contains(m.stderr, "[4011]") || !strings.Contains(m.stderr, test.name) {
			t.Errorf("%s, %s: %+v", test.line, test.name, m)
		}
	}
}

func TestLoopsCannotMakeAVastTreeForYAML(t *testing.T) {
	if m := measure("convert --to yaml", "f.hcl", loops(600, "1")); m.total != 0 || !strings.Contains(m.stderr, "--max-bytes") {
		t.Errorf("%+v", m)
	}
}

func TestLongOutputIsStreamed(t *testing.T) {
	for _, test := range []struct{ line, name, src string }{
		{"get --json b.*.*", "label.hcl", underLabel(50_000, 350)},
		{"convert --to json", "deep.json", repeat("[", 40) + repeat("1,", 260_000) + "1" + repeat("]", 40)},
		{"convert --to yaml", "aliases.yaml", deepAliases(270)},
	} {
		if m := measure(test.line, test.name, test.src); m.status != exitOK || m.total < 16<<20 || m.largestWrite > 64<<10 {
			t.Errorf("%s, %s: %+v", test.line, test.name, m)
		}
	}
}

func TestGetStaysInProportion(t *testing.T) {
	for _, test := range []struct{ line, name, src string }{
		{"get b.*.*", "label.hcl", underLabel(100_000, 1000)},
		{"get --json a", "deep.hcl", "a = " + repeat("[", 5000) + repeat("]", 5000)},
		{"get a.b", "deep.json", `{"a":` + repeat("[", 2000) + repeat(`{"b":1},`, 2000) + "{}" + repeat("]", 2000) + "}"},
	} {
		if m := measure(test.line, test.name, test.src); m.status != exitOK || m.total > 100*len(test.src) || m.allocated > 40<<20 {
			t.Errorf("%s, %s: %+v", test.line, test.name, m)
		}
	}
}

func TestManyFilesShareTheirRoomToGrow(t *testing.T) {
	t.Chdir(t.TempDir())
	for i := range 50 {
		for kind, src := range map[string]string{"grows": "a = 1e9999\n", "ordinary": `a = "` + repeat("x", 10_000) + "\"\n"} {
			if err := os.WriteFile(fmt.Sprint(kind, i, ".hcl"), []byte(src), 0o666); err != nil {
				t.Fatal(err)
			}
		}
	}
	var stdout, stderr strings.Builder
	status := runWith(strings.Fields("get -r -n a --max-value-size 50000"), nil, &stdout, &stderr)
	grown, ordinary := strings.Count(stdout.String(), "grows"), strings.Count(stdout.String(), "ordinary")
	if status != exitMistake || grown != 5 || ordinary != 50 || strings.Count(stderr.String(), "[4011]") != 45 {
		t.Errorf("status %d, with %d results that grew and %d that did not:\n%s", status, grown, ordinary, &stderr)
	}
}

func TestContentCannotDriveATerminal(t *testing.T) {
	var screen strings.Builder
	a := app{console: console{stdout: &screen, stdoutPrinter: hclreport.Printer{Width: 80}}}
	out := a.content()
	for _, b := range []byte("é\t\u009b\r\n\x1b") {
		out.Write([]byte{b})
	}
	out.end()
	if want := "é\t\\u009b\n\\x1b\n"; screen.String() != want {
		t.Errorf("got %q, want %q", &screen, want)
	}
}
