package hclreport

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/source"
)

const (
	maxProse = 1200 // bytes of one summary or detail

	// The columns beside the margin: for details and for source lines in a
	// log, and the fewest that either gets on a terminal.
	logProseWidth, logSourceWidth, minWidth = 76, 160, 16
)

// Text prints each diagnostic with its code, its source line marked with
// carets, the values involved and any suggested edit. It ends by saying how many
// it left out.
func (p Printer) Text(w io.Writer, diags hcl.Diagnostics) error {
	shown := len(diags)
	if p.Max >= 0 {
		shown = min(shown, cmp.Or(p.Max, DefaultMax))
	}
	p.Files = source.WithAttached(p.Files, diags[:shown])
	out := page{Printer: p, sources: p.sources()}
	for i, d := range diags[:shown] {
		if i > 0 {
			out.text.WriteByte('\n')
		}
		out.diagnostic(out.sources.redact(d))
	}
	if rest := diags[shown:]; len(rest) > 0 {
		fmt.Fprintf(&out.text, "\n... and %s.\n", countOmitted(rest))
	}
	_, err := io.WriteString(w, out.text.String())
	return err
}

func countOmitted(rest hcl.Diagnostics) string {
	errs := len(rest.Errs())
	var counts []string
	if errs > 0 {
		counts = append(counts, describe.Count(errs, "more error"))
	}
	if warnings := len(rest) - errs; warnings > 0 {
		counts = append(counts, describe.Count(warnings, "more warning"))
	}
	return strings.Join(counts, " and ")
}

type style string

const (
	bold   style = "\x1b[1m"
	red    style = "\x1b[1;31m"
	green  style = "\x1b[1;32m"
	yellow style = "\x1b[1;33m"
	blue   style = "\x1b[1;34m"
	reset        = "\x1b[0m"
)

// A page is the text that a printer has produced so far.
type page struct {
	Printer
	sources *sources
	text    strings.Builder
	margin  int // width of the line numbers in the current diagnostic
}

func (p *page) paint(s style, text string) string {
	if !p.Color {
		return text
	}
	return string(s) + text + reset
}

func severityName(d *hcl.Diagnostic) string {
	if d.Severity == hcl.DiagWarning {
		return "warning"
	}
	return "error"
}

func (p *page) diagnostic(d *hcl.Diagnostic) {
	label, accent := severityName(d), red
	if d.Severity == hcl.DiagWarning {
		accent = yellow
	}
	if d.Code != 0 {
		label += fmt.Sprintf("[%d]", d.Code)
	}
	heading := columns.Wrap(label+": "+prose(d.Summary), p.Width)
	fmt.Fprintf(&p.text, "%s%s\n", p.paint(accent, label), p.paint(bold, heading[len(label):]))

	p.margin = 1
	if d.Subject != nil && d.Subject.Start.Line > 0 {
		p.margin = len(strconv.Itoa(max(d.Subject.Start.Line, d.Subject.End.Line)))
		p.location(*d.Subject)
		p.snippet(*d.Subject, accent)
	}
	for _, note := range p.valueNotes(d) {
		p.note(note)
	}
	if d.Detail != "" {
		p.note(d.Detail)
	}
	p.suggestion(d.Edits)
}

func (p *page) location(r hcl.Range) {
	fmt.Fprintf(&p.text, "%*s%s %s:%d:%d\n", p.margin, "", p.paint(blue, "-->"), prose(r.Filename), r.Start.Line, r.Start.Column)
}

// room returns how many columns there are beside the margin.
func (p *page) room(inLog int) int {
	if p.Width <= 0 {
		return inLog
	}
	return max(p.Width-p.margin-len(" | "), minWidth)
}

// row prints text beside the margin, with a line number unless that is zero.
func (p *page) row(number int, text string) {
	label := ""
	if number > 0 {
		label = strconv.Itoa(number)
	}
	p.text.WriteString(strings.TrimRight(p.paint(blue, fmt.Sprintf("%*s |", p.margin, label))+" "+text, " ") + "\n")
}

func (p *page) note(text string) {
	var lines []string
	for line := range strings.Lines(clip(text)) {
		lines = append(lines, columns.Wrap(prose(strings.TrimSuffix(line, "\n")), p.room(logProseWidth)))
	}
	indent := "\n" + strings.Repeat(" ", p.margin+3)
	fmt.Fprintf(&p.text, "%*s %s %s\n", p.margin, "", p.paint(blue, "="), strings.ReplaceAll(strings.Join(lines, "\n"), "\n", indent))
}

// prose makes one line of text safe to print.
func prose(text string) string {
	return glyphsOf([]byte(clip(text))).String()
}

func clip(text string) string {
	if len(text) <= maxProse {
		return text
	}
	return strings.ToValidUTF8(text[:maxProse], "") + ellipsis
}
