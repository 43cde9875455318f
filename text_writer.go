package hcl

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/hcl/hcl/internal/columns"
)

// NewDiagnosticTextWriter returns a writer that prints each diagnostic with the
// source lines it concerns, taken from files by name. It wraps details at width
// columns unless that is zero, and uses terminal colours if color is set.
func NewDiagnosticTextWriter(w io.Writer, files map[string]*File, width uint, color bool) DiagnosticWriter {
	return &textWriter{out: w, files: files, width: int(width), color: color}
}

type textWriter struct {
	out   io.Writer
	files map[string]*File
	width int
	color bool
}

const (
	styleError   = "\x1b[31m"
	styleWarning = "\x1b[33m"
	styleSubject = "\x1b[1;4m"
	styleReset   = "\x1b[0m"
)

func (w *textWriter) WriteDiagnostics(diags Diagnostics) error {
	for _, d := range diags {
		if err := w.WriteDiagnostic(d); err != nil {
			return err
		}
	}
	return nil
}

func (w *textWriter) WriteDiagnostic(d *Diagnostic) error {
	if d == nil {
		return errors.New("nil diagnostic")
	}
	var text strings.Builder
	fmt.Fprintf(&text, "%s: %s\n\n", w.severity(d.Severity), d.Summary)
	if d.Subject != nil {
		w.snippet(&text, d)
		if notes := valueNotes(d); len(notes) > 0 {
			fmt.Fprintf(&text, "with %s.\n\n", strings.Join(notes, ",\n     "))
		}
	}
	if d.Detail != "" {
		fmt.Fprintf(&text, "%s\n\n", columns.Wrap(d.Detail, w.width))
	}
	_, err := io.WriteString(w.out, text.String())
	return err
}

func (w *textWriter) severity(s DiagnosticSeverity) string {
	switch s {
	case DiagError:
		return w.paint(styleError, "Error")
	case DiagWarning:
		return w.paint(styleWarning, "Warning")
	}
	return w.paint("", "???????")
}

func (w *textWriter) paint(style, text string) string {
	if !w.color {
		return text
	}
	return style + text + styleReset
}

// snippet prints the lines that the diagnostic's subject and context touch.
func (w *textWriter) snippet(text *strings.Builder, d *Diagnostic) {
	subject := *d.Subject
	fmt.Fprintf(text, "  on %s line %d", subject.Filename, subject.Start.Line)
	file := w.files[subject.Filename]
	if file == nil || file.Bytes == nil {
		text.WriteString(":\n  (source code not available)\n\n")
		return
	}
	if nav, ok := file.Nav.(interface{ ContextString(offset int) string }); ok {
		if header := nav.ContextString(subject.Start.Byte); header != "" {
			text.WriteString(", in " + header)
		}
	}
	text.WriteString(":\n")

	shown := subject
	if d.Context != nil {
		shown = RangeOver(subject, *d.Context)
	}
	shown, subject = widen(shown), widen(subject)
	for lines := linesFrom(file.Bytes, shown); lines.Scan() && lines.Range().Start.Byte <= shown.End.Byte; {
		if line := lines.Range(); line.Overlaps(shown) {
			fmt.Fprintf(text, "%4d: %s\n", line.Start.Line, w.highlight(file.Bytes, line, subject))
		}
	}
	text.WriteByte('\n')
}

// linesFrom scans the lines of src from the one where rng starts, so that
// printing many diagnostics does not segment the whole file for each.
func linesFrom(src []byte, rng Range) *RangeScanner {
	before := src[:min(max(rng.Start.Byte, 0), len(src))]
	start := Pos{
		Line:   1 + bytes.Count(before, []byte{'\n'}),
		Column: 1,
		Byte:   1 + bytes.LastIndexByte(before, '\n'),
	}
	return NewRangeScannerFragment(src, rng.Filename, start, bufio.ScanLines)
}

func (w *textWriter) highlight(src []byte, line, subject Range) string {
	before, within, after := line.PartitionAround(subject)
	if within.Empty() {
		return string(line.SliceBytes(src))
	}
	return string(before.SliceBytes(src)) + w.paint(styleSubject, string(within.SliceBytes(src))) + string(after.SliceBytes(src))
}

// widen gives an empty range one byte, so that there is something to show.
func widen(r Range) Range {
	if r.Empty() {
		r.End.Byte++
		r.End.Column++
	}
	return r
}
