// Package suggest finds the name that a misspelt one was meant to be.
package suggest

import (
	"fmt"
	"iter"
	"strings"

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
	folded := strings.ToLower(given)
	best, fewest := "", maxEdits+1
	for name := range candidates {
		if name == given || len(name) > len(given)+maxEdits || len(name) < len(given)-maxEdits {
			continue
		}
		edits := levenshtein.Distance(folded, strings.ToLower(name), nil)
		related := edits < max(len(name), len(given))
		if related && (edits < fewest || edits == fewest && name < best) {
			best, fewest = name, edits
		}
	}
	return best
}

// Hint returns ` Did you mean "name"?`, to end a diagnostic's detail with, or
// "" if no candidate is close.
func Hint(given string, candidates iter.Seq[string]) string {
	if name := Name(given, candidates); name != "" {
		return fmt.Sprintf(" Did you mean %q?", name)
	}
	return ""
}
