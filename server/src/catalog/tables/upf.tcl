# UPF: the power intent of a chip design. Its versions and tools differ in their options, so every list is open.

options members {-elements=objects -exclude_elements=objects -update}
options strategy {
    @members -applies_to=ports -applies_to_boundary=side -domain=domain -instance=list -location=place
    -name_prefix=text -name_suffix=text -sink=supplySet -source=supplySet -use_equivalence=boolean
}
options mapping {-domain=domain -elements=objects -lib_cells=cells -port_map=list}

group -mixed -options ... {
    command upf_version {?version?} "States the version of UPF in which the file is written."
    command load_upf {fileName:file} "Runs another UPF file." -options {-hide_globals -parameters=list -scope=instances -version=}
    command load_upf_protected {fileName:file} "Runs another UPF file, which cannot change global variables." \
        -options {-hide_globals -params=list -scope=instances -version=}
    command save_upf {fileName} "Writes the power intent to a file." -options {-scope=instance -version=}
    command set_design_top {design} "Names the module that the file describes."
    command set_scope {?instance?} "Chooses the instance from which names are looked up."
    command find_objects {scope} "Finds instances, ports or nets by a pattern." -options {
        -direction=kind -exact -ignore_case -leaf_only -non_leaf -object_type=kind -pattern=pattern -regexp
    }
    command set_design_attributes {?flag?} "Sets attributes of instances or models." \
        -options {-attribute=pair -elements=objects -exclude_elements=objects -models=list}
    command set_port_attributes {?flag?} "Tells which supplies drive or receive ports." -options {
        -applies_to=ports -attribute=pair -clamp_value= -driver_supply=supplySet -elements=objects -exclude_ports=ports
        -feedthrough -model=name -ports=ports -receiver_supply=supplySet -related_ground_port=port -related_power_port=port
        -unconnected
    }

    command create_power_domain {name} "Groups instances that share their supplies." \
        -options {@members -atomic -available_supplies=list -include_scope -scope=instance -supply=pair}
    command create_composite_domain {name} "Groups power domains." -options {-subdomains=domains -supply=pair -update}
    command create_supply_net {name} "Creates a net that carries power or ground." -options {-domain=domain -resolve=method -reuse}
    command create_supply_port {name} "Creates a port for power or ground." -options {-direction==in|inout|out|internal -domain=domain}
    command create_supply_set {name} "Bundles the supply nets that together power logic." \
        -options {-function=pair -reference_gnd=net -update}
    command associate_supply_set {supplySets} "Declares that supply sets are the same." -options -handle=name
    command connect_supply_net {net} "Connects a supply net to ports." \
        -options {-cells=cells -domain=domain -elements=objects -pg_type=list -pins=pins -ports=ports -vct=table}
    command connect_supply_set {supplySet} "Connects a supply set to the supply pins of instances." \
        -options {-connect=pair -elements=objects -exclude_elements=objects}
    command set_domain_supply_net {domain} "Chooses a domain's main power and ground." \
        -options {-primary_ground_net=net -primary_power_net=net}
    command set_equivalent {} "Declares that supplies always have the same state." -options {-function_only -nets=nets -sets=supplySets}
    command set_pin_related_supply {cell} "Tells which supply pins serve a library cell's signal pins." \
        -options {-pins=pins -related_ground_pin=pin -related_power_pin=pin}
    command set_related_supply_net {?power? ?ground?} "Tells which supply nets serve ports." \
        -options {-ground=net -object_list=objects -power=net -reset}
    command create_logic_net {name} "Creates a net for a control signal."
    command create_logic_port {name} "Creates a port for a control signal." -options -direction==in|inout|out
    command connect_logic_net {net} "Connects a control net to ports." -options {-ports=ports -reconnect}

    command create_power_switch {name} "Creates a switch that turns a supply on and off." -options {
        -ack_delay=pair -ack_port=list -control_port=pair -domain=domain -error_state=pair -input_supply_port=pair
        -instance=list -off_state=pair -on_partial_state=list -on_state=list -output_supply_port=pair -supply_set=supplySet -update
    }
    command set_isolation {name ?flag?} "Tells how signals are clamped while their domain is off." -options {
        @strategy -clamp_value= -force_isolation -isolation_ground_net=net -isolation_power_net=net -isolation_sense=level
        -isolation_signal=net -isolation_supply=supplySets -isolation_supply_set=supplySets -no_isolation
    }
    command set_isolation_control {name} "Names the signal that turns isolation on." \
        -options {-domain=domain -isolation_sense=level -isolation_signal=net -location=place}
    command set_level_shifter {name} "Tells where signals need a change of voltage." -options {
        @strategy -force_shift -input_supply=supplySet -internal_supply=supplySet -no_shift -output_supply=supplySet
        -rule=direction -threshold=voltage
    }
    command set_repeater {name} "Tells where signals need a buffer on a given supply." -options {@strategy -repeater_supply=supplySet}
    command set_retention {name} "Tells which registers keep their value while their domain is off." -options {
        @members -domain=domain -no_retention -restore_condition=expression -restore_signal=pair -retention_condition=expression
        -retention_ground_net=net -retention_power_net=net -retention_supply=supplySet -retention_supply_set=supplySet
        -save_condition=expression -save_signal=pair -use_retention_as_primary
    }
    command set_retention_control {name} "Names the signals that save and restore registers." \
        -options {-domain=domain -restore_signal=pair -save_signal=pair}
    command set_retention_elements {name} "Lists registers that are retained all together or not at all." \
        -options {@members -retention_purpose=need}
    group -options @mapping {
        command map_isolation_cell {strategy} "Chooses the library cells for an isolation strategy."
        command map_level_shifter_cell {strategy} "Chooses the library cells for a level-shifter strategy."
        command map_power_switch {switches} "Chooses the library cells for power switches."
        command map_retention_cell {strategies} "Chooses the library cells for retention strategies." -options -lib_cell_type=kind
        command use_interface_cell {name} "Chooses the library cells for strategies at a boundary." -options -strategy=list
    }
    command name_format {} "Sets how inserted cells are named." \
        -options {-isolation_prefix=text -isolation_suffix=text -level_shift_prefix=text -level_shift_suffix=text}

    command add_port_state {port} "Names the voltages that a supply port can have." -options -state=list
    command add_power_state {object ?state ...?} "Names the states of a supply set or a domain." \
        -options {-complete -domain -group -instance -model -state=list -supply -update}
    command add_pst_state {name} "Adds a row to a power state table." -options {-pst=table -state=list}
    command add_state_transition {object} "Tells which changes of power state may happen." \
        -options {-complete -domain -group -instance -model -supply -transition=list -update}
    command add_supply_state {object} "Names the voltages that a supply can have." -options -state=list
    command create_power_state_group {name} "Creates a group whose states combine those of other objects."
    command create_pst {name} "Creates a table of the allowed combinations of supply states." -options -supplies=list
    command describe_state_transition {name} "Tells whether a change of power state may happen." \
        -options {-from=states -illegal -legal -object=name -paired=list -to=states}

    command apply_power_model {name} "Applies a power model to instances." -options {-elements=objects -parameters=list -supply_map=list}
    command begin_power_model {name} "Starts the power model of a block." -options -for=models
    command define_power_model {name commands:script} "Defines the power model of a block." -options -for=models
    command end_power_model {} "Ends the power model of a block."
    command bind_checker {instance} "Attaches a checking module to the design in simulation." \
        -options {-bind_to=module -elements=objects -module=name -ports=list}
    command create_hdl2upf_vct {name} "Tells how logic values become supply states." -options {-hdl_type=list -table=list}
    command create_upf2hdl_vct {name} "Tells how supply states become logic values." -options {-hdl_type=list -table=list}
    command set_partial_on_translation {?state?} "Tells whether a supply that is partly on counts as on or off."
    command set_simstate_behavior {behavior} "Turns the simulated effects of power loss on or off." \
        -options {-elements=objects -exclude_elements=objects -lib=name -models=list}
}
