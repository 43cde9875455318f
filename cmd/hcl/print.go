package main

// This file prints text that comes from the user's files.

import (
	"bytes"
	"io"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/cmd/internal/terminal"
	"github.com/hcl/hcl/cmd/internal/walk"
)

// A printable is what there is to print for one file, and what went wrong.
type printable struct {
	result *output.Result // nil if there is nothing
	diags  hcl.Diagnostics
}

// rehearse makes the text for f under the limits. Unlike the app's other methods,
// it may be called from any goroutine.
func (a *app) rehearse(f walk.File, d output.Document) printable {
	result, diags, err := d.Rehearse(a.eval)
	if err != nil {
		return printable{diags: hcl.Diagnostics{errWrite.New(err)}}
	}
	if diags != nil && diags[0].Subject == nil {
		diags[0].Subject = startOf(f).Ptr()
	}
	return printable{result, diags}
}

// admit reports what went wrong with f, and tells whether to print its result.
func (a *app) admit(f walk.File, p printable) bool {
	if !a.reportOn(f, p.diags) || p.result == nil {
		return false
	}
	return a.reportOn(f, a.growth.Admit(p.result, len(f.Src), a.eval, startOf(f)))
}

func startOf(f walk.File) hcl.Range {
	return hcl.Range{Filename: f.Name, Start: hcl.InitialPos, End: hcl.InitialPos}
}

// printContent prints a text that is at hand, as a [contentWriter] does.
func (a *app) printContent(text []byte) {
	out := a.content()
	_, _ = out.Write(text)
	out.end()
}

func (a *app) content() *contentWriter {
	return &contentWriter{to: a.stdout, isTerminal: a.stdoutPrinter.Width > 0}
}

// A contentWriter prints text exactly, unless a terminal would obey it. A failure
// is reported when the run ends.
type contentWriter struct {
	to         io.Writer
	isTerminal bool
	line       []byte // the start of one, held back since a write may split a character
}

func (w *contentWriter) Write(text []byte) (int, error) {
	if !w.isTerminal {
		return w.to.Write(text)
	}
	for part := range bytes.Lines(text) {
		w.line = append(w.line, part...)
		if bytes.HasSuffix(part, []byte("\n")) {
			w.end()
		}
	}
	return len(text), nil
}

// end prints the line that is held back, if there is one.
func (w *contentWriter) end() {
	if len(w.line) == 0 {
		return
	}
	fields := strings.Split(strings.TrimRight(string(w.line), "\r\n"), "\t")
	for i, field := range fields {
		fields[i] = terminal.Escape(field)
	}
	_, _ = io.WriteString(w.to, strings.Join(fields, "\t")+"\n")
	w.line = w.line[:0]
}
