package main

// This file writes the matches of "hcl get".

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/cmd/internal/terminal"
	"github.com/hcl/hcl/cmd/internal/walk"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// A matchFormat writes one match. It need check only its last write, since out
// remembers a failure.
type matchFormat func(out *bufio.Writer, run eval.Run, f walk.File, m match) error

// listMatches returns the matches in f as one document.
func listMatches(f walk.File, matches []match, write matchFormat, separator string) output.Document {
	return func(w io.Writer, run eval.Run) error {
		out := bufio.NewWriter(w)
		for i, m := range matches {
			if i > 0 {
				out.WriteString(separator)
			}
			if err := write(out, run, f, m); err != nil {
				run.Locate(m.rng)
				return err
			}
		}
		return out.Flush()
	}
}

func (g *getRun) writeLine(out *bufio.Writer, run eval.Run, f walk.File, m match) error {
	if g.places {
		fmt.Fprintf(out, "%s:%d: ", terminal.Escape(f.Name), m.rng.Start.Line)
	}
	switch {
	case m.value == cty.NilVal:
		out.WriteString(dedented(f.Src, m.rng))
	case m.value.Type() == cty.String && !m.value.IsNull():
		out.WriteString(strings.TrimSuffix(m.value.AsString(), "\n"))
	default:
		if err := run.WriteJSON(out, m.value, true); err != nil {
			return err
		}
	}
	return out.WriteByte('\n')
}

// A record is the JSON form of a match, but for its value, which may be vast.
type record struct {
	Path   string `json:"path"`
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Source string `json:"source"`
}

func writeRecord(out *bufio.Writer, run eval.Run, f walk.File, m match) error {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(record{m.path.String(), f.Name, m.rng.Start.Line, m.rng.Start.Column, dedented(f.Src, m.rng)}) // it is plain data
	out.Write(bytes.TrimSuffix(text.Bytes(), []byte("}\n")))
	if m.value != cty.NilVal {
		out.WriteString(`,"value":`)
		if err := run.WriteJSON(out, m.value, true); err != nil {
			return err
		}
	}
	return out.WriteByte('}')
}

// dedented returns the text in rng without the indentation of its first line.
// Text that may hold a heredoc stays as it is, since there the spaces count.
func dedented(src []byte, rng hcl.Range) string {
	text := string(rng.SliceBytes(src))
	if !strings.Contains(text, "\n") || strings.Contains(text, "<<") {
		return text
	}
	line := src[bytes.LastIndexByte(src[:rng.Start.Byte], '\n')+1:]
	indent := line[:len(line)-len(bytes.TrimLeft(line, " \t"))]
	return strings.ReplaceAll(text, "\n"+string(indent), "\n")
}
