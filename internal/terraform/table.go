package terraform

var (
	evaluated = &Body{}
	constants = &Body{otherAttributes: Constant}
)

// module describes a .tf file. A module's source and a backend's settings are
// constants to Terraform, but OpenTofu evaluates them.
var module = &Body{blocks: bodies{
	"terraform": {otherAttributes: Constant, attributes: readings{"experiments": Words, "language": Words}, blocks: bodies{
		"required_providers": {otherAttributes: Requirement},
		"backend":            {Labels: 1, blocks: bodies{"workspaces": evaluated}},
		"cloud":              {blocks: bodies{"workspaces": evaluated}},
		"provider_meta":      {Labels: 1, otherAttributes: Constant},
		"encryption":         encryption,
	}},
	"variable": {Labels: 1, otherAttributes: Constant, attributes: readings{"type": Words}, blocks: bodies{"validation": evaluated}},
	"locals":   evaluated,
	"output": {
		Labels:     1,
		attributes: readings{"description": Constant, "deprecated": Constant, "type": Words, "depends_on": Addresses},
		blocks:     bodies{"precondition": evaluated},
	},
	"module": {
		Labels:     1,
		attributes: readings{"providers": Addresses, "depends_on": Addresses},
		blocks:     bodies{"lifecycle": lifecycle},
	},
	"provider":  withProviderBlocks(&Body{Labels: 1, attributes: readings{"alias": Constant, "version": Constant}, blocks: bodies{}}),
	"resource":  resource,
	"data":      resource,
	"ephemeral": resource,
	"action":    withProviderBlocks(&Body{Labels: 2, attributes: readings{"provider": Addresses}, blocks: bodies{"config": providerBlock}}),
	"check":     {Labels: 1, blocks: bodies{"data": resource, "assert": evaluated}},
	"moved":     {attributes: readings{"from": Words, "to": Addresses}},
	"removed":   {attributes: readings{"from": Words}, blocks: bodies{"lifecycle": evaluated, "connection": evaluated, "provisioner": provisioner}},
	"import":    {attributes: readings{"to": Addresses, "provider": Addresses}},
}}

var (
	resource = withProviderBlocks(&Body{
		Labels:     2,
		attributes: readings{"provider": Addresses, "depends_on": Addresses},
		blocks:     bodies{"lifecycle": lifecycle, "connection": evaluated, "provisioner": provisioner},
	})
	lifecycle = &Body{
		attributes: readings{"ignore_changes": Words, "replace_triggered_by": Addresses},
		blocks: bodies{
			"precondition":   evaluated,
			"postcondition":  evaluated,
			"action_trigger": {attributes: readings{"events": Words, "actions": Addresses}},
		},
	}
	provisioner = &Body{
		Labels:     1,
		ordered:    true,
		attributes: readings{"when": Words, "on_failure": Words},
		blocks:     bodies{"connection": evaluated},
	}

	encryption = &Body{blocks: bodies{
		"key_provider": {Labels: 2},
		"method":       {Labels: 2},
		"state":        encrypted,
		"plan":         encrypted,
		"remote_state_data_sources": {blocks: bodies{
			"default":                  encrypted,
			"remote_state_data_source": {Labels: 1, attributes: encrypted.attributes, blocks: encrypted.blocks},
		}},
	}}
	encrypted = &Body{attributes: readings{"method": Words}, blocks: bodies{"fallback": {attributes: readings{"method": Words}}}}
)

// providerBlock describes a block that a provider defines, and dynamic a block
// that makes those. Each can hold both kinds.
var providerBlock, dynamic = func() (block, dynamic *Body) {
	block = &Body{}
	dynamic = &Body{Labels: 1, attributes: readings{"iterator": Words}, blocks: bodies{"content": block}}
	block.blocks, block.otherBlocks = bodies{"dynamic": dynamic}, block
	return block, dynamic
}()

func withProviderBlocks(b *Body) *Body {
	b.blocks["dynamic"], b.otherBlocks = dynamic, providerBlock
	return b
}

// test describes a .tftest.hcl file.
var test = &Body{blocks: bodies{
	"test":      evaluated,
	"variables": evaluated,
	"variable":  module.blocks["variable"],
	"provider":  module.blocks["provider"],
	"mock_provider": {Labels: 1, attributes: readings{"override_during": Words}, blocks: bodies{
		"mock_resource":     {Labels: 1},
		"mock_data":         {Labels: 1},
		"override_resource": override,
		"override_data":     override,
	}},
	"override_resource": override,
	"override_data":     override,
	"override_module":   override,
	"run": {
		Labels:     1,
		ordered:    true,
		attributes: readings{"command": Words, "providers": Addresses, "expect_failures": Addresses},
		blocks: bodies{
			"variables":         evaluated,
			"assert":            evaluated,
			"module":            constants,
			"plan_options":      {attributes: readings{"mode": Words, "replace": Addresses, "target": Addresses}},
			"override_resource": override,
			"override_data":     override,
			"override_module":   override,
		},
	},
}}

var override = &Body{attributes: readings{"target": Addresses, "override_during": Words}}

// stack describes the components of a Terraform stack.
var stack = &Body{blocks: bodies{
	"variable":  module.blocks["variable"],
	"locals":    evaluated,
	"component": {Labels: 1, attributes: readings{"providers": Addresses}},
	"removed":   {attributes: readings{"providers": Addresses}},
}}

// generator describes a file of Terramate, which has Terraform's blocks inside its own.
var generator = &Body{blocks: bodies{"generate_hcl": {Labels: 1, blocks: bodies{"content": module}}}}
