// Package output writes the documents that the commands print.
//
// A value of modest size can stand for a vast text, and a failure must not leave
// half a document behind. So a document is first rehearsed under the limits. If it
// is short, the rehearsal's text is what gets written; a long one is made again,
// straight into its destination.
package output

import (
	"bytes"
	"io"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
)

// A Document writes the same text each time it is called, at the run's expense.
type Document func(w io.Writer, run eval.Run) error

// Text returns the document whose text is at hand.
func Text(text []byte) Document {
	return func(w io.Writer, _ eval.Run) error {
		_, err := w.Write(text)
		return err
	}
}

func literal(text string) Document { return Text([]byte(text)) }

// inTurn returns the parts as one document.
func inTurn(parts ...Document) Document {
	return func(w io.Writer, run eval.Run) error {
		for _, part := range parts {
			if err := part(w, run); err != nil {
				return err
			}
		}
		return nil
	}
}

// Line returns d with a line break at its end.
func (d Document) Line() Document { return inTurn(d, literal("\n")) }

// A Result is a document that is known to have a text within the limits.
type Result struct {
	document Document
	length   int
}

// Rehearse makes d's text once, under the limits of options. It returns a
// diagnostic if that passes one, and an error if d has no text.
func (d Document) Rehearse(options hcl.EvalOptions) (*Result, hcl.Diagnostics, error) {
	r := rehearsal{run: newRun(options)}
	err := d(&r, r.run)
	if diags := r.run.End(nil, hcl.Range{}); diags != nil {
		if *diags[0].Subject == (hcl.Range{}) {
			diags[0].Subject = nil
		}
		return nil, diags, nil
	}
	if r.length <= longestKept {
		d = Text(r.text)
	}
	return &Result{d, r.length}, nil, err
}

func newRun(options hcl.EvalOptions) eval.Run {
	return eval.Join((*hcl.EvalContext)(nil).WithOptions(options))
}

// longestKept is the length of the longest text that is not made a second time.
const longestKept = 16 << 20

// A rehearsal is a writer that pays for what it is given, and keeps it if it is short.
type rehearsal struct {
	run    eval.Run
	length int
	text   []byte
}

func (r *rehearsal) Write(p []byte) (int, error) {
	if !r.run.Charge(budget.Text, len(p)) {
		return 0, r.run.Cause()
	}
	r.length += len(p)
	if r.length <= longestKept {
		r.text = append(r.text, p...)
	} else {
		r.text = nil
	}
	return len(p), nil
}

// Stream writes the text to w, holding little of it at a time.
func (r *Result) Stream(w io.Writer) error {
	paidFor := hcl.EvalOptions{MaxSteps: hcl.NoLimit, MaxValueSize: hcl.NoLimit}
	return r.document(w, newRun(paidFor))
}

// Bytes returns the whole text.
func (r *Result) Bytes() []byte {
	text := bytes.NewBuffer(make([]byte, 0, r.length))
	_ = r.Stream(text) // the rehearsal succeeded, and a buffer takes anything
	return text.Bytes()
}
