package hcl

import "github.com/zclconf/go-cty/cty"

// Index returns collection[key].
func Index(collection, key cty.Value, srcRange *Range) (cty.Value, Diagnostics) {
	if collection.IsNull() || key.IsNull() || collection.Type().IsObjectType() || !collection.CanIterateElements() || collection.HasIndex(key) != cty.True {
		return cty.DynamicVal, Diagnostics{errMissingKey.at(srcRange)}
	}
	return collection.Index(key), nil
}

// GetAttr returns the named attribute of an object or element of a map.
func GetAttr(obj cty.Value, name string, srcRange *Range) (cty.Value, Diagnostics) {
	if obj.Type().IsObjectType() && obj.Type().HasAttribute(name) && !obj.IsNull() {
		return obj.GetAttr(name), nil
	}
	return Index(obj, cty.StringVal(name), srcRange)
}
