package typecheck

import (
	"slices"
	"strings"

	"github.com/hcl/hcl/internal/values"
)

// brief writes the shape for a message.
func (s *shape) brief() string { return s.text(100) }

// text writes the shape as [Type.String] describes, leaving out the members that
// would start after room bytes.
func (s *shape) text(room int) string {
	w := shapeWriter{room: room}
	w.write(s)
	return string(w.text)
}

type shapeWriter struct {
	text []byte
	room int
}

var brackets = map[kind][2]string{
	listKind:          {"list(", ")"},
	setKind:           {"set(", ")"},
	tupleKind:         {"tuple([", "])"},
	unsizedTupleKind:  {"tuple([", "...])"},
	sequenceKind:      {"sequence(", ")"},
	mapKind:           {"map(", ")"},
	objectKind:        {"object({", "})"},
	unkeyedObjectKind: {"object({... = ", "})"},
	mappingKind:       {"mapping(", ")"},
}

func (w *shapeWriter) add(text string) { w.text = append(w.text, text...) }

func (w *shapeWriter) write(s *shape) {
	switch {
	case s.kind == anyKind:
		w.add("any")
	case s.kind == nullKind:
		w.add("null")
	case s == neverShape:
		w.add("never")
	case s.kind == unionKind:
		w.union(s)
	case s.kind.isSequence() || s.kind.isMapping():
		w.container(s)
	default:
		w.add(s.ty.FriendlyName())
	}
}

func (w *shapeWriter) container(s *shape) {
	w.add(brackets[s.kind][0])
	for i, member := range s.members {
		if i > 0 {
			w.add(", ")
		}
		if len(w.text) > w.room {
			w.add("…")
			break
		}
		if s.kind == objectKind {
			w.add(values.AttributeText(s.names[i]) + " = ")
		}
		w.write(member)
	}
	w.add(brackets[s.kind][1])
}

// union names each type once, though several constants may have it. A null goes
// without saying.
func (w *shapeWriter) union(s *shape) {
	var texts []string
	room := w.room - len(w.text)
	for _, alt := range s.members {
		if room < 0 {
			texts = append(texts, "…")
			break
		}
		if text := alt.text(room); alt.kind != nullKind && !slices.Contains(texts, text) {
			texts, room = append(texts, text), room-len(text)
		}
	}
	if texts == nil {
		texts = []string{"null"}
	}
	w.add(strings.Join(texts, " | "))
}
