package hcl

// Each method here asks the file's body, if that has a method of the same name.
// Native bodies do. JSON bodies cannot, having no structure without a schema.

// BlocksAtPos returns the blocks that contain pos, outermost first.
func (f *File) BlocksAtPos(pos Pos) []*Block {
	if body, ok := f.Body.(interface{ BlocksAtPos(Pos) []*Block }); ok {
		return body.BlocksAtPos(pos)
	}
	return nil
}

// OutermostBlockAtPos returns the top-level block that contains pos, or nil.
func (f *File) OutermostBlockAtPos(pos Pos) *Block {
	if body, ok := f.Body.(interface{ OutermostBlockAtPos(Pos) *Block }); ok {
		return body.OutermostBlockAtPos(pos)
	}
	return nil
}

// InnermostBlockAtPos returns the deepest block that contains pos, or nil.
func (f *File) InnermostBlockAtPos(pos Pos) *Block {
	if body, ok := f.Body.(interface{ InnermostBlockAtPos(Pos) *Block }); ok {
		return body.InnermostBlockAtPos(pos)
	}
	return nil
}

// AttributeAtPos returns the attribute that contains pos, or nil.
func (f *File) AttributeAtPos(pos Pos) *Attribute {
	if body, ok := f.Body.(interface{ AttributeAtPos(Pos) *Attribute }); ok {
		return body.AttributeAtPos(pos)
	}
	return nil
}

// OutermostExprAtPos returns the attribute value that contains pos, or nil.
func (f *File) OutermostExprAtPos(pos Pos) Expression {
	if body, ok := f.Body.(interface{ OutermostExprAtPos(Pos) Expression }); ok {
		return body.OutermostExprAtPos(pos)
	}
	return nil
}
