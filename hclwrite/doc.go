// Package hclwrite formats, edits and generates files in HCL's native syntax.
//
// [Format] lays out source text. [ParseConfig] and [NewEmptyFile] give a [File]
// whose attributes and blocks can be changed, and which keeps every token and
// comment that an edit does not concern.
//
// No edit can make a file invalid. Text given as a value, a label, a key or a
// comment is escaped as its place requires. What cannot be written at all, such
// as an attribute named "my key" or an unknown value, is refused: the file stays
// as it was, and [File.Diagnostics] and [File.WriteTo] say why. Only
// [Body.AppendUnstructuredTokens] and changes to a [Token] go unchecked.
//
// A File is not safe for concurrent use; even [File.Bytes] changes it.
package hclwrite
