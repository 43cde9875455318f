package hcl

import (
	"bufio"
	"bytes"

	"github.com/hcl/hcl/internal/columns"
)

// RangeScanner splits a buffer as a [bufio.Scanner] does, and gives the range
// of each piece. Its split function must return parts of the buffer, as
// [bufio.ScanLines] does.
type RangeScanner struct {
	src   []byte
	split bufio.SplitFunc
	next  Pos

	piece []byte
	rng   Range
	err   error
}

// NewRangeScanner returns a scanner over a whole file.
func NewRangeScanner(src []byte, filename string, split bufio.SplitFunc) *RangeScanner {
	return NewRangeScannerFragment(src, filename, InitialPos, split)
}

// NewRangeScannerFragment returns a scanner that begins at start, whose Byte
// is an offset into src.
func NewRangeScannerFragment(src []byte, filename string, start Pos, split bufio.SplitFunc) *RangeScanner {
	return &RangeScanner{src: src, split: split, next: start, rng: Range{Filename: filename}}
}

// Scan moves to the next piece. It returns false at the end or on an error.
func (s *RangeScanner) Scan() bool {
	if s.err != nil || s.next.Byte < 0 || s.next.Byte >= len(s.src) {
		return false
	}
	rest := s.src[s.next.Byte:]
	used, piece, err := s.split(rest, true)
	if s.err = err; err != nil || used <= 0 || used > len(rest) {
		return false
	}
	lead := max(bytes.Index(rest[:used], piece), 0)
	s.piece = piece
	s.rng.Start = s.next.after(rest[:lead])
	s.rng.End = s.rng.Start.after(rest[lead:min(lead+len(piece), used)])
	s.next = s.next.after(rest[:used])
	return true
}

// Range returns the range of the current piece.
func (s *RangeScanner) Range() Range { return s.rng }

// Bytes returns the current piece, which shares memory with the buffer.
func (s *RangeScanner) Bytes() []byte { return s.piece }

// Err returns the error, if any, with which the split function ended the scan.
func (s *RangeScanner) Err() error { return s.err }

// after returns the position that follows text, if text starts at p.
func (p Pos) after(text []byte) Pos {
	line, column := columns.Advance(p.Line, p.Column, text)
	return Pos{Line: line, Column: column, Byte: p.Byte + len(text)}
}
