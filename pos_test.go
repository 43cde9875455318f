package hcl_test

import (
	"bufio"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/hcl/hcl"
)

// span returns a range on the first line of a file of ASCII.
func span(start, end int) hcl.Range {
	return hcl.Range{Filename: "f", Start: hcl.Pos{Line: 1, Column: start + 1, Byte: start}, End: hcl.Pos{Line: 1, Column: end + 1, Byte: end}}
}

func TestRangeArithmetic(t *testing.T) {
	before, within, after := span(0, 9).PartitionAround(span(3, 5))
	apart, _, _ := span(0, 2).PartitionAround(span(5, 7))
	for i, test := range [][2]hcl.Range{
		{hcl.RangeBetween(span(1, 2), span(5, 6)), span(1, 6)},
		{hcl.RangeOver(span(5, 6), span(1, 2)), span(1, 6)},
		{hcl.RangeOver(span(9, 9), span(1, 2)), span(1, 2)},
		{hcl.RangeOver(span(1, 2), span(9, 9)), span(1, 2)},
		{span(1, 5).Overlap(span(3, 9)), span(3, 5)},
		{span(1, 2).Overlap(span(3, 9)), span(1, 1)},
		{before, span(0, 3)},
		{within, span(3, 5)},
		{after, span(5, 9)},
		{apart, span(0, 0)},
	} {
		if test[0] != test[1] {
			t.Errorf("case %d: got %v, want %v", i, test[0], test[1])
		}
	}
}

func TestRangeQuestions(t *testing.T) {
	r, src := span(1, 3), []byte("abcd")
	elsewhere := hcl.Range{Filename: "g", Start: r.Start, End: hcl.Pos{Line: 2, Column: 1, Byte: 3}}
	got := fmt.Sprintln(r.ContainsPos(r.Start), r.ContainsPos(r.End), r.Overlaps(elsewhere), r.CanSliceBytes(src), span(1, 9).CanSliceBytes(src),
		string(r.SliceBytes(src)), string(span(-1, 9).SliceBytes(src)), r, elsewhere)
	if want := "true false false true false bc abcd f:1,2-4 g:1,2-2,1\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

func TestRangeScanner(t *testing.T) {
	var got []string
	for words := hcl.NewRangeScanner([]byte(" e\u0301t\u00e9 b\r\n  c"), "f", bufio.ScanWords); words.Scan(); {
		got = append(got, fmt.Sprint(len(words.Bytes()), words.Range()))
	}
	if want := []string{"6 f:1,2-5", "1 f:1,6-7", "1 f:2,3-4"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	broken := errors.New("broken")
	failing := hcl.NewRangeScanner([]byte("a"), "f", func([]byte, bool) (int, []byte, error) { return 0, nil, broken })
	if failing.Scan() || failing.Err() != broken {
		t.Errorf("got %v", failing.Err())
	}
}
