package redact

import (
	"maps"
	"slices"

	"github.com/hcl/hcl/hclschema"
)

// A scope is what a schema says of the names between one pair of braces. Blocks
// and objects are alike here, as they are in JSON.
type scope struct {
	// inner holds the scope of each listed name's value, or else secretValue.
	inner map[string]*scope

	// other is the same for any name that is not listed, or nil if none is allowed.
	other *scope

	hasSecrets bool // among the listed names
}

// These scopes list nothing, and are told apart by their addresses.
var (
	secretValue = new(scope)
	unknown     = new(scope) // the schema says nothing of it
	locals      = new(scope) // a locals block
	variables   = new(scope) // in JSON, the object whose keys name the variables
	variable    = new(scope) // a variable block
)

// secretBlock is the scope of a block whose type looks like a secret's name.
var secretBlock = &scope{other: secretValue}

// scopesOf returns the scope of a file's top level, and the names of all secrets.
func scopesOf(schema *hclschema.Body) (root *scope, secretNames []string) {
	b := scopeBuilder{made: map[any]*scope{}, secretNames: map[string]bool{}}
	root = &scope{inner: map[string]*scope{"locals": locals, "variable": variables}}
	if schema != nil {
		b.addBody(root, schema, "")
	}
	return root, slices.Sorted(maps.Keys(b.secretNames))
}

type scopeBuilder struct {
	made        map[any]*scope // by *hclschema.Block or *hclschema.Attribute, which may recur
	secretNames map[string]bool
}

// addBody adds to s the items of body, which is that of a block called name.
func (b scopeBuilder) addBody(s *scope, body *hclschema.Body, name string) {
	for _, block := range body.Blocks {
		s.add(block.Type, b.ofBlock(block))
	}
	b.addAttributes(s, body.Attributes)
	if other := body.OtherAttributes; other != nil && s.other != secretValue {
		s.other = b.ofAttribute(other, name)
	}
}

func (b scopeBuilder) addAttributes(s *scope, attrs []*hclschema.Attribute) {
	for _, attr := range attrs {
		s.add(attr.Name, b.ofAttribute(attr, attr.Name))
	}
}

// add lists a name. Where variants disagree about one, the secret wins.
func (s *scope) add(name string, inner *scope) {
	if s.inner[name] != secretValue {
		s.inner[name] = inner
	}
	s.hasSecrets = s.hasSecrets || inner == secretValue
}

// ofBlock returns one scope for all the variants of a block, since the label that
// picks one may be the mistake.
func (b scopeBuilder) ofBlock(block *hclschema.Block) *scope {
	s, isNew := b.scopeFor(block)
	if isNew {
		b.addBody(s, block.Body, block.Type)
		for _, variant := range block.Variants {
			b.addBody(s, variant.Body, block.Type)
		}
	}
	return s
}

func (b scopeBuilder) ofAttribute(attr *hclschema.Attribute, name string) *scope {
	if attr.Secret {
		b.secretNames[name] = true
		return secretValue
	}
	s, isNew := b.scopeFor(attr)
	if isNew {
		b.addAttributes(s, attr.Fields)
	}
	return s
}

func (b scopeBuilder) scopeFor(item any) (s *scope, isNew bool) {
	s = b.made[item]
	if s != nil {
		return s, false
	}
	s = &scope{inner: map[string]*scope{}}
	b.made[item] = s
	return s, true
}
