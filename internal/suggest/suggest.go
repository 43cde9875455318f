// Package suggest finds the name that a misspelt one was meant to be.
package suggest

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agext/levenshtein"
)

const (
	maxEdits  = 2
	maxLength = 100 // longer names are not typed by hand, and would be slow to compare
)

// Name returns the candidate closest to given, or "" if none is close. Case
// counts for nothing, and a tie goes to the first in sorted order, so the
// candidates may come from a map.
func Name(given string, candidates iter.Seq[string]) string {
	if len(given) > maxLength {
		return ""
	}
	folded, length := strings.ToLower(given), utf8.RuneCountInString(given)
	best, fewest := "", maxEdits+1
	for name := range candidates {
		if n := utf8.RuneCountInString(name); name == given || n > length+maxEdits || n < length-maxEdits {
			continue
		}
		edits := distance(folded, strings.ToLower(name))
		related := edits < max(len(name), len(given))
		if related && (edits < fewest || edits == fewest && name < best) {
			best, fewest = name, edits
		}
	}
	return best
}

// distance counts the edits from a to b. Swapping two neighbours, the commonest
// slip in typing, is one edit when it is the only one.
func distance(a, b string) int {
	i := 0
	for i < len(a) && i < len(b) && a[i] == b[i] {
		i++
	}
	if len(a) == len(b) && i+1 < len(a) && a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:] {
		return 1
	}
	return levenshtein.Distance(a, b, nil)
}

// Hint returns ` Did you mean "name"?`, to end a diagnostic's detail with, or
// "" if no candidate is close.
func Hint(given string, candidates iter.Seq[string]) string {
	name := Name(given, candidates)
	if name == "" {
		return ""
	}
	return fmt.Sprintf(" Did you mean %q?%s", name, hiddenDifference(given, name))
}

// hiddenDifference points out a character of given that name lacks, if a reader
// might not see that the two differ.
func hiddenDifference(given, name string) string {
	for _, r := range given {
		switch {
		case r < utf8.RuneSelf || strings.ContainsRune(name, r):
		case !unicode.IsPrint(r):
			return fmt.Sprintf(" What is written here has an invisible character, %U.", r)
		case unicode.Is(unicode.Cyrillic, r):
			return fmt.Sprintf(" What is written here has a Cyrillic letter, %#U.", r)
		case unicode.Is(unicode.Greek, r):
			return fmt.Sprintf(" What is written here has a Greek letter, %#U.", r)
		default:
			return fmt.Sprintf(" What is written here has the character %#U.", r)
		}
	}
	return ""
}
