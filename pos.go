package hcl

import "fmt"

// Pos is a place in a source file.
type Pos struct {
	Line   int // from 1
	Column int // from 1, in grapheme clusters: characters as a reader counts them
	Byte   int // from 0
}

// InitialPos is the position of a file's first byte.
var InitialPos = Pos{Line: 1, Column: 1, Byte: 0}

// Range is the part of a file from Start up to, but not including, End.
type Range struct {
	Filename   string
	Start, End Pos
}

// RangeBetween returns the range from the start of first to the end of last.
func RangeBetween(first, last Range) Range {
	return Range{Filename: first.Filename, Start: first.Start, End: last.End}
}

// RangeOver returns the smallest range that covers both a and b. An empty
// range covers nothing, so it yields to the other.
func RangeOver(a, b Range) Range {
	switch {
	case a.Empty():
		return b
	case b.Empty():
		return a
	}
	return Range{Filename: a.Filename, Start: earlier(a.Start, b.Start), End: later(a.End, b.End)}
}

func earlier(a, b Pos) Pos {
	if a.Byte < b.Byte {
		return a
	}
	return b
}

func later(a, b Pos) Pos {
	if a.Byte > b.Byte {
		return a
	}
	return b
}

// String formats the range as "file:line,column-column", or as
// "file:line,column-line,column" if it spans lines.
func (r Range) String() string {
	if r.Start.Line == r.End.Line {
		return fmt.Sprintf("%s:%d,%d-%d", r.Filename, r.Start.Line, r.Start.Column, r.End.Column)
	}
	return fmt.Sprintf("%s:%d,%d-%d,%d", r.Filename, r.Start.Line, r.Start.Column, r.End.Line, r.End.Column)
}

// Ptr returns a pointer to a copy of r, for use in a [Diagnostic].
func (r Range) Ptr() *Range { return &r }

// Empty reports whether r holds no bytes.
func (r Range) Empty() bool { return r.Start.Byte == r.End.Byte }

// ContainsPos reports whether r holds pos, judging by its byte offset alone.
func (r Range) ContainsPos(pos Pos) bool { return r.ContainsOffset(pos.Byte) }

// ContainsOffset reports whether r holds the byte at offset.
func (r Range) ContainsOffset(offset int) bool {
	return r.Start.Byte <= offset && offset < r.End.Byte
}

// CanSliceBytes reports whether r lies wholly within src.
func (r Range) CanSliceBytes(src []byte) bool {
	return 0 <= r.Start.Byte && r.Start.Byte <= r.End.Byte && r.End.Byte <= len(src)
}

// SliceBytes returns the part of src that r covers, ignoring any part of r
// that lies outside src.
func (r Range) SliceBytes(src []byte) []byte {
	start := min(max(r.Start.Byte, 0), len(src))
	end := min(max(r.End.Byte, start), len(src))
	return src[start:end]
}

// Overlaps reports whether r and other are non-empty ranges of one file that
// share a byte or touch.
func (r Range) Overlaps(other Range) bool {
	if r.Filename != other.Filename || r.Empty() || other.Empty() {
		return false
	}
	return r.Start.Byte <= other.End.Byte && other.Start.Byte <= r.End.Byte
}

// Overlap returns the part that r and other share, which may be empty.
func (r Range) Overlap(other Range) Range {
	if !r.Overlaps(other) {
		return Range{Filename: r.Filename, Start: r.Start, End: r.Start}
	}
	return Range{Filename: r.Filename, Start: later(r.Start, other.Start), End: earlier(r.End, other.End)}
}

// PartitionAround splits r into its parts before, within and after other. If
// the two share nothing, all three are empty.
func (r Range) PartitionAround(other Range) (before, overlap, after Range) {
	overlap = r.Overlap(other)
	if overlap.Empty() {
		return overlap, overlap, overlap
	}
	before = Range{Filename: r.Filename, Start: r.Start, End: overlap.Start}
	after = Range{Filename: r.Filename, Start: overlap.End, End: r.End}
	return before, overlap, after
}
