package columns

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestAdvance(t *testing.T) {
	for text, want := range map[string][2]int{
		"":            {3, 5},
		"a\tb":        {3, 8},
		"e\u0301👍🏽日本": {3, 9},
		"\xff\xfe":    {3, 7},
		"a\r\nb\n\té": {5, 3},
	} {
		if line, column := Advance(3, 5, []byte(text)); [2]int{line, column} != want {
			t.Errorf("%q: got %d:%d, want %v", text, line, column, want)
		}
	}
}

func TestFirstAgreesWithTheTables(t *testing.T) {
	pieces := strings.Split("a| |\r|\n|\x00|\u0301|\u200d|é|👍|🏽|🇸|🇪", "|")
	r := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		text := []byte(pieces[r.IntN(len(pieces))] + pieces[r.IntN(len(pieces))] + pieces[r.IntN(len(pieces))])
		if want, _, _ := scanGraphemeClusters(text, true); First(text) != want {
			t.Errorf("%q: got %d, want %d", text, First(text), want)
		}
	}
}

func TestWrap(t *testing.T) {
	const text = "één two three\n  indented unbreakable-word end"
	if got, want := Wrap(text, 10), "één two\nthree\n  indented\nunbreakable-word\nend"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := Wrap(text, 0); got != text {
		t.Errorf("a width of zero gave %q", got)
	}
}
