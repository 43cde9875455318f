package hclwrite

// Attribute is a line of the form name = value, with its comments.
type Attribute struct {
	attachedComments
	name   *Token
	equals Tokens // with the comments on either side
	expr   *Expression
}

// Name returns the attribute's name.
func (a *Attribute) Name() string { return string(a.name.Bytes) }

// Expr returns the attribute's value. Changes to it show in the file.
func (a *Attribute) Expr() *Expression { return a.expr }

// BuildTokens appends the attribute's tokens to to.
func (a *Attribute) BuildTokens(to Tokens) Tokens {
	to = append(append(to, a.lead...), a.name)
	to = a.expr.BuildTokens(append(to, a.equals...))
	return append(to, a.trail...)
}

// LeadComments returns the comments before the attribute on its line, and those
// above it up to a blank line, with their newlines.
func (a *Attribute) LeadComments() Tokens { return a.leadComments() }

// LineComments returns the comments that follow the value on its line.
func (a *Attribute) LineComments() Tokens { return a.lineComments() }

// SetLeadComments replaces the lead comments with text, which needs no "#": each of
// its lines becomes a # comment. Empty text removes them. It does nothing to the
// nil that a refused edit returns, so it can be chained to one.
func (a *Attribute) SetLeadComments(text string) {
	if a != nil {
		a.setLeadComments(text)
	}
}

// SetLineComments replaces the line comments with text, as one # comment. Empty
// text removes them. Nothing may follow a heredoc, so there the comment is added
// to the lead comments instead. It does nothing to a nil attribute.
func (a *Attribute) SetLineComments(text string) {
	if a != nil {
		a.setLineComments(text)
		a.endLineAfterValue()
	}
}

// endLineAfterValue sees that a newline follows a value that needs one.
func (a *Attribute) endLineAfterValue() {
	onlyNewline := len(a.trail) == 1 && a.trail[0].isNewline()
	if !onlyNewline && a.expr.needsNewline() {
		a.moveCommentsAbove()
	}
}
