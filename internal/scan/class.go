package scan

import (
	"math/bits"
	"strings"
	"unicode/utf8"
)

// class is a set of ASCII bytes that some loop passes over.
type class uint8

const (
	blank    class = 1 << iota // separates tokens
	letter                     // starts an identifier
	digit                      // starts a number
	inWord                     // continues an identifier
	inQuotes                   // means itself in a quoted template
	inText                     // means itself in a heredoc or a bare template
	lineEnd                    // a carriage return or a line feed
)

var classes = func() (table [256]class) {
	const letters, digits = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_", "0123456789"
	for c := range byte(utf8.RuneSelf) {
		add := func(class class, members string, wanted bool) {
			if (strings.IndexByte(members, c) >= 0) == wanted {
				table[c] |= class
			}
		}
		add(blank, " \t", true)
		add(letter, letters, true)
		add(digit, digits, true)
		add(inWord, letters+digits+"-", true)
		add(inQuotes, "$%\r\n\"\\", false)
		add(inText, "$%\r\n", false)
		add(lineEnd, "\r\n", true)
	}
	return table
}()

// charLen returns the length of the character at offset, or 0 if the bytes
// there are not UTF-8. Only their shape is checked, so a lone surrogate in a
// string passes through as it does in other implementations.
func (s *Scanner) charLen(offset int) int {
	size := bits.LeadingZeros8(^s.src[offset])
	switch {
	case size == 0:
		return 1
	case size == 1 || size > utf8.UTFMax:
		return 0
	}
	for i := 1; i < size; i++ {
		if utf8.RuneStart(s.at(offset + i)) {
			return 0
		}
	}
	return size
}

// stray emits the one character, or failing that the one byte, that comes next.
func (s *Scanner) stray() {
	if size := s.charLen(s.Start); size > 0 {
		s.emitAny(Invalid, s.Start+size)
	} else {
		s.emit(BadUTF8, s.Start+1)
	}
}
