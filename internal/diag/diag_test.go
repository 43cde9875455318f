package diag_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
)

func span(file string, start, end int) hcl.Range {
	return hcl.Range{Filename: file, Start: hcl.Pos{Byte: start}, End: hcl.Pos{Byte: end}}
}

func TestBuilding(t *testing.T) {
	subject := span("f", 2, 4)
	got := diag.Warning(7, "100% sure", "About %[2]q.").At(subject, "unused", "x")
	diag.Replace(diag.Replace(diag.Within(got, span("f", 0, 9)), diag.StartOf(subject), "("), diag.EndOf(subject), ")")
	want := &hcl.Diagnostic{
		Severity: hcl.DiagWarning, Code: 7, Summary: "100% sure", Detail: `About "x".`,
		Subject: &subject, Context: span("f", 0, 9).Ptr(),
		Edits: []hcl.Edit{{Range: span("f", 2, 2), NewText: "("}, {Range: span("f", 4, 4), NewText: ")"}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if diag.IsLimit(got) || !diag.IsLimit(diag.TooDeep.New(1)) {
		t.Error("only codes from 4000 are limits")
	}
}

func TestSortKeepsTheOrderOfFiles(t *testing.T) {
	m := diag.Error(1, "%[1]s", "")
	var got []string
	for _, d := range diag.Sort(hcl.Diagnostics{
		m.At(span("z", 5, 6), "z5"), m.At(span("a", 1, 2), "a1"), m.New("nowhere"), m.At(span("z", 1, 2), "z1"), m.At(span("z", 1, 2), "again"),
	}) {
		got = append(got, d.Summary)
	}
	if diff := cmp.Diff([]string{"z1", "again", "z5", "a1", "nowhere"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestClipKeepsWholeCharacters(t *testing.T) {
	if got, want := diag.Clip("short")+diag.Clip(strings.Repeat("日", 40)), "short"+strings.Repeat("日", 26)+"…"; got != want {
		t.Errorf("got %q", got)
	}
}
