package editor

import (
	"slices"

	"github.com/hcl/hcl/internal/suggest"
)

// Respell returns the edit that corrects a name at either end of subject, if it
// cannot stand there and is much like one that can.
//
// A diagnostic has edits only when its cure is certain, and a guess at spelling
// is not. In an editor a person sees the guess before taking it.
func (c *Config) Respell(f *File, subject Span) (Edit, bool) {
	for _, offset := range []int{subject.End, subject.End - 1, subject.Start} {
		if offset < subject.Start || offset > len(f.Src) {
			continue
		}
		completer := c.completerAt(f, offset)
		var names []string
		for _, candidate := range completer.candidates {
			names = append(names, candidate.label)
		}
		word := f.text(completer.word)
		if word == "" || slices.Contains(names, word) {
			continue
		}
		if meant := suggest.Name(word, slices.Values(names)); meant != "" {
			return Edit{Place{f, completer.word}, meant}, true
		}
	}
	return Edit{}, false
}
