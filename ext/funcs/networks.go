package funcs

import (
	"github.com/hcl/hcl/internal/cidr"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/params"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// onNetwork declares a function whose first argument is a network, and whose
// others are numbers with the given names.
func onNetwork(description string, impl networkFunc, numbers ...string) eval.Function {
	return eval.Function{
		Description: description,
		Params:      append(params.Strings("prefix"), params.Of(cty.Number, numbers...)...),
		Returns:     cty.String,
		Pure:        true,
		Call:        withGuards(impl.call, scans, computesAddresses),
	}
}

// A networkFunc gets all its arguments, and the first of them parsed.
type networkFunc func(network cidr.Network, args []cty.Value) (cty.Value, error)

func (f networkFunc) call(_ eval.Run, args []cty.Value) (cty.Value, error) {
	network, err := cidr.Parse(args[0].AsString())
	if err != nil {
		return cty.NilVal, function.NewArgError(0, err)
	}
	return f(network, args)
}

func cidrHostFunc() function.Function {
	return onNetwork("Returns the address of a numbered host in a network.", cidrHost, "hostnum").New()
}

func cidrHost(network cidr.Network, args []cty.Value) (cty.Value, error) {
	number, err := params.BigInt(args, 1)
	if err != nil {
		return cty.NilVal, err
	}
	host, err := network.Host(number)
	return cty.StringVal(host), blame(1, err)
}

func cidrNetmaskFunc() function.Function {
	return onNetwork("Returns the netmask of an IPv4 network.", func(network cidr.Network, _ []cty.Value) (cty.Value, error) {
		mask, err := network.Netmask()
		return cty.StringVal(mask), blame(0, err)
	}).New()
}

func cidrSubnetFunc() function.Function {
	return onNetwork("Returns a numbered subnet, whose prefix is longer by so many bits.", cidrSubnet, "newbits", "netnum").New()
}

func cidrSubnet(network cidr.Network, args []cty.Value) (cty.Value, error) {
	newBits, err := params.Int(args, 1, 0, network.FreeBits())
	if err != nil {
		return cty.NilVal, err
	}
	number, err := params.BigInt(args, 2)
	if err != nil {
		return cty.NilVal, err
	}
	subnet, err := network.Subnet(newBits, number)
	return cty.StringVal(subnet.String()), blame(2, err)
}

func cidrSubnetsFunc() function.Function {
	f := onNetwork("Returns consecutive subnets, whose prefixes are longer by so many bits each.", cidrSubnets)
	f.VarParam, f.Returns = &function.Parameter{Name: "newbits", Type: cty.Number}, cty.List(cty.String)
	return f.New()
}

func cidrSubnets(network cidr.Network, args []cty.Value) (cty.Value, error) {
	const maxNewBits = 32 // as in Terraform
	if len(args) == 1 {
		return cty.ListValEmpty(cty.String), nil
	}
	allocator := cidr.Allocator{Network: network}
	subnets := make([]cty.Value, 0, len(args)-1)
	for i := 1; i < len(args); i++ {
		newBits, err := params.Int(args, i, 1, min(network.FreeBits(), maxNewBits))
		if err != nil {
			return cty.NilVal, err
		}
		subnet, err := allocator.Next(newBits)
		if err != nil {
			return cty.NilVal, function.NewArgError(i, err)
		}
		subnets = append(subnets, cty.StringVal(subnet.String()))
	}
	return cty.ListVal(subnets), nil
}

func cidrContainsFunc() function.Function {
	f := onNetwork("Tells whether a network has an address, or all of another network, within it.", cidrContains)
	f.Params, f.Returns = params.Strings("containing_prefix", "contained_ip_or_prefix"), cty.Bool
	return f.New()
}

func cidrContains(network cidr.Network, args []cty.Value) (cty.Value, error) {
	inner, err := cidr.ParseRange(args[1].AsString())
	if err != nil {
		return cty.NilVal, function.NewArgError(1, err)
	}
	contains, err := network.Contains(inner)
	return cty.BoolVal(contains), blame(1, err)
}
