package findings

// This file writes SARIF 2.1.0, the format that code scanning services read.

import (
	"bytes"
	"fmt"
	"io"
	"net/url"
	"path/filepath"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclreport"
	"github.com/hcl/hcl/internal/source"
)

const sarifOpening = `{
  "$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
  "version": "2.1.0",
  "runs": [
    {
      "columnKind": "utf16CodeUnits",
      "results": [`

// sarif writes the results first, since the rules are known only at the end.
type sarif struct {
	results   List
	driver    driver
	ruleIndex map[hcl.DiagnosticCode]int
}

// The objects of the format, under their own names.
type (
	driver struct {
		Name    string `json:"name"`
		Version string `json:"version"`
		Home    string `json:"informationUri"`
		Rules   []rule `json:"rules"`
	}
	rule struct {
		ID               string    `json:"id"`
		ShortDescription plainText `json:"shortDescription"`
	}
	plainText struct {
		Text string `json:"text"`
	}
	result struct {
		RuleID    string     `json:"ruleId"`
		RuleIndex int        `json:"ruleIndex"`
		Level     string     `json:"level"`
		Message   plainText  `json:"message"`
		Locations []location `json:"locations,omitempty"`
		Fixes     []fix      `json:"fixes,omitempty"`
	}
	location struct {
		PhysicalLocation physicalLocation `json:"physicalLocation"`
	}
	physicalLocation struct {
		ArtifactLocation artifactLocation `json:"artifactLocation"`
		Region           region           `json:"region,omitzero"`
	}
	artifactLocation struct {
		URI string `json:"uri"`
	}
	region struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn"`
		EndLine     int `json:"endLine"`
		EndColumn   int `json:"endColumn"`
	}
	fix struct {
		ArtifactChanges []artifactChange `json:"artifactChanges"`
	}
	artifactChange struct {
		ArtifactLocation artifactLocation `json:"artifactLocation"`
		Replacements     []replacement    `json:"replacements"`
	}
	replacement struct {
		DeletedRegion   region    `json:"deletedRegion"`
		InsertedContent plainText `json:"insertedContent"`
	}
)

func newSARIF(out io.Writer, version string) *sarif {
	return &sarif{
		results:   List{Out: out, Open: sarifOpening, Indent: "        "},
		driver:    driver{Name: "hcl", Version: strings.TrimPrefix(version, "v"), Home: "https://github.com/hcl/hcl", Rules: []rule{}},
		ruleIndex: map[hcl.DiagnosticCode]int{},
	}
}

// A message is a format string, in which braces make placeholders and brackets links.
var escapeSARIF = strings.NewReplacer("{", "{{", "}", "}}", "](", `\](`)

func (s *sarif) Write(p hclreport.Printer, diags hcl.Diagnostics) {
	columns := columnCounter{files: p.Files}
	for _, d := range p.Redact(diags) {
		index := s.ruleFor(d)
		r := result{RuleID: s.driver.Rules[index].ID, RuleIndex: index, Level: severity(d)}
		r.Message.Text = escapeSARIF.Replace(message(d))
		if d.Subject != nil {
			r.Locations = []location{{physicalLocation{artifactOf(*d.Subject), columns.region(*d.Subject)}}}
		}
		if len(d.Edits) > 0 {
			change := artifactChange{ArtifactLocation: artifactOf(d.Edits[0].Range)}
			for _, edit := range d.Edits {
				change.Replacements = append(change.Replacements, replacement{columns.region(edit.Range), plainText{edit.NewText}})
			}
			r.Fixes = []fix{{[]artifactChange{change}}}
		}
		s.results.Add(r)
	}
}

func (s *sarif) End() {
	tool := indented(map[string]driver{"driver": s.driver}, "      ")
	s.results.End(fmt.Sprintf("],\n      \"tool\": %s\n    }\n  ]\n}\n", tool))
}

// ruleFor returns the index of d's rule, which the first finding of a code describes.
func (s *sarif) ruleFor(d *hcl.Diagnostic) int {
	index, ok := s.ruleIndex[d.Code]
	if !ok {
		index = len(s.driver.Rules)
		s.ruleIndex[d.Code] = index
		s.driver.Rules = append(s.driver.Rules, rule{strconv.Itoa(int(d.Code)), plainText{escapeSARIF.Replace(d.Summary)}})
	}
	return index
}

func artifactOf(rng hcl.Range) artifactLocation {
	u := url.URL{Path: filepath.ToSlash(filepath.Clean(rng.Filename))}
	if filepath.IsAbs(rng.Filename) {
		u.Scheme, u.Path = "file", "/"+strings.TrimPrefix(u.Path, "/") // a drive letter has no slash before it
	}
	return artifactLocation{u.String()}
}

// A columnCounter counts columns in the format's unit, where hcl.Pos counts whole
// characters. It carries on from the last position if it can, since a generated
// file may have all its findings on one long line.
type columnCounter struct {
	files map[string]*hcl.File

	file          *hcl.File
	offset, units int // of the last position; units are those before it on its line
}

// region returns the zero region, which is left out, for a range with no line.
func (c *columnCounter) region(rng hcl.Range) region {
	if rng.Start.Line < 1 {
		return region{}
	}
	file := c.files[rng.Filename]
	if file == nil || !rng.CanSliceBytes(file.Bytes) {
		return region{rng.Start.Line, rng.Start.Column, rng.End.Line, rng.End.Column}
	}
	if file != c.file || rng.Start.Byte < c.offset {
		c.file, c.offset, c.units = file, bytes.LastIndexByte(file.Bytes[:rng.Start.Byte], '\n')+1, 0
	}
	c.advance(rng.Start.Byte)
	end := *c
	end.advance(rng.End.Byte)
	return region{rng.Start.Line, c.units + 1, rng.End.Line, end.units + 1}
}

func (c *columnCounter) advance(to int) {
	text := string(c.file.Bytes[c.offset:to])
	if c.offset == 0 {
		text = strings.TrimPrefix(text, source.BOM)
	}
	for _, char := range text {
		c.units += utf16.RuneLen(char)
		if char == '\n' {
			c.units = 0
		}
	}
	c.offset = to
}
