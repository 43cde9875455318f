package hclreport

import (
	"slices"
	"strings"
	"unicode"
)

// A secret is hidden source text. A message may quote only a part of it, or
// spell its escapes differently, so it is also recognised by its words.
type secret struct {
	text  string
	words map[string]bool
}

// minDistinctive is the length from which a match with a secret is unlikely to be
// chance, as it is for "a" or "the".
const minDistinctive = 4

func newSecret(text string) secret {
	s := secret{text, map[string]bool{}}
	for _, word := range wordsOf(text) {
		s.words[word] = true
	}
	return s
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func (s secret) isIn(text string) bool { return s.removeFrom(text) != text }

// removeFrom puts a placeholder for each phrase of message that is part of s.
func (s secret) removeFrom(message string) string {
	var out strings.Builder
	for message != "" {
		phrase := firstPhrase(message)
		message = message[len(phrase):]
		if s.includes(phrase) {
			phrase = placeholder
		}
		out.WriteString(phrase)
	}
	return out.String()
}

// firstPhrase returns the start of message: a quotation, one character of
// punctuation, or all up to the next space but for any punctuation before that.
func firstPhrase(message string) string {
	for i := 1; message[0] == '"' && i < len(message); i++ {
		switch message[i] {
		case '\\':
			i++
		case '"':
			return message[:i+1]
		}
	}
	word := message
	if end := strings.IndexAny(message, " \n\""); end >= 0 {
		word = message[:end]
	}
	return message[:max(len(strings.TrimRight(word, ".,:;?")), 1)]
}

// includes reports whether phrase seems to have been taken from s.
func (s secret) includes(phrase string) bool {
	isQuoted := phrase[0] == '"'
	bare := strings.TrimSuffix(strings.Trim(phrase, `"`), ellipsis)
	if phrase == placeholder || bare == "" {
		return false
	}
	isPlainWord := !isQuoted && bare == phrase && !strings.ContainsFunc(bare, func(r rune) bool { return !unicode.IsLetter(r) })
	isDistinctive := !isPlainWord && len(bare) >= minDistinctive
	switch {
	case isDistinctive && strings.Contains(s.text, bare):
		return true
	case isQuoted && s.text == phrase:
		return true
	}
	return slices.ContainsFunc(wordsOf(bare), func(word string) bool {
		return s.words[word] && (isQuoted || len(word) >= minDistinctive || strings.ContainsFunc(word, unicode.IsDigit))
	})
}
