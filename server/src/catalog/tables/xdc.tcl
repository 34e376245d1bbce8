# XDC: what constraints for AMD's FPGAs add to SDC.

options search {-filter=expression -nocase -of_objects=objects -regexp}
options cone {-endpoints_only -flat -levels=count -only_cells -pin_levels=count -startpoints_only -trace_arcs=kind}

group -mixed -options {-quiet -verbose ...} {
    command set_property {name value objects ?objects ...? | objects} "Sets a property, such as a pin's location, on objects." \
        -options -dict=pairs
    command get_property {name object} "Returns a property of an object." -options {-max -min}
    command reset_property {name objects} "Gives a property its default again."
    command create_property {name class} "Defines a new property for a class of objects." \
        -options {-default_value= -description=text -enum_values=list -type=name}
    command filter {?objects? ?expression?} "Keeps the objects whose properties meet a condition." -options {-nocase -regexp}

    command all_cpus {} "Returns the processor cells."
    command all_dsps {} "Returns the signal-processing cells."
    command all_fanin {sinks} "Returns what feeds given pins, ports or nets." -options @cone
    command all_fanout {sources} "Returns what given pins, ports or nets feed." -options @cone
    command all_ffs {} "Returns the flip-flops."
    command all_hsios {} "Returns the high-speed input and output cells."
    command all_latches {} "Returns the latches."
    command all_rams {} "Returns the memory cells."
    group -options @search {
        command get_bel_pins {?patterns?} "Finds pins of the device's basic elements."
        command get_bels {?patterns?} "Finds basic elements of the device."
        command get_clock_regions {?patterns?} "Finds clock regions of the device."
        command get_debug_cores {?patterns?} "Finds debug cores."
        command get_debug_ports {?patterns?} "Finds ports of debug cores."
        command get_generated_clocks {?patterns?} "Finds derived clocks."
        command get_iobanks {?patterns?} "Finds banks of input and output pins."
        command get_macros {?patterns?} "Finds macros."
        command get_nodes {?patterns?} "Finds routing nodes."
        command get_package_pins {?patterns?} "Finds pins of the device's package."
        command get_path_groups {?patterns?} "Finds groups of timing paths."
        command get_pblocks {?patterns?} "Finds placement blocks."
        command get_pips {?patterns?} "Finds programmable connections between wires."
        command get_site_pins {?patterns?} "Finds pins of sites."
        command get_site_pips {?patterns?} "Finds programmable connections inside sites."
        command get_sites {?patterns?} "Finds the places on the device that hold cells."
        command get_slrs {?patterns?} "Finds the dies of a stacked device."
        command get_speed_models {?patterns?} "Finds the delay models of device resources."
        command get_tiles {?patterns?} "Finds tiles of the device."
        command get_timing_arcs {} "Finds timing arcs." -options {-from=pins -to=pins}
        command get_wires {?patterns?} "Finds wires of the device."
    }
    command get_hierarchy_separator {} "Returns the character between the levels of a name."

    command set_bus_skew {time} "Limits how far apart the bits of a bus may arrive." -options {
        -fall_from=objects -fall_through=objects -fall_to=objects -from=objects -rise_from=objects -rise_through=objects
        -rise_to=objects -through=objects -to=objects
    }
    command set_external_delay {delay} "Sets the delay of a feedback loop outside the device." -options {-add -from=port -max -min -to=port}
    command set_input_jitter {clock jitter} "Sets the jitter of a clock at its input."
    command set_system_jitter {jitter} "Sets the jitter that affects all clocks."
    command set_logic_unconnected {objects} "Declares that outputs lead nowhere."
    command make_diff_pair_ports {port ?port ...?} "Joins two ports into a differential pair."
    command set_package_pin_val {} "Fills a user's column in the table of package pins." -options {-column=name -package_pins=pins -value=}

    command add_cells_to_pblock {pblock ?cells ...?} "Assigns cells to a placement block." -options {-add_primitives -clear_locs -top}
    command create_pblock {name} "Creates a block that confines the placement of cells."
    command delete_pblocks {pblocks} "Deletes placement blocks." -options -hier
    command remove_cells_from_pblock {pblock cells} "Takes cells out of a placement block."
    command resize_pblock {pblock} "Changes the sites that a placement block covers." \
        -options {-add=ranges -from=range -locs=mode -remove=ranges -replace -to=range}
    command create_macro {name} "Creates a group of cells with fixed relative places."
    command delete_macros {macros} "Deletes macros."
    command update_macro {macro places} "Sets the cells of a macro and their places." -options -absolute_grid

    command connect_debug_port {port nets} "Connects nets to a debug core." -options -channel_start_index=index
    command create_debug_core {name type} "Adds a logic analyser to the design."
    command create_debug_port {core type} "Adds a port to a debug core."
    command create_waiver {} "Silences a message of a design check." -options {
        -description=text -from=objects -id=name -internal -objects=objects -scoped -strings=list -tags=list -to=objects
        -type=check -user=name
    }

    command reset_operating_conditions {} "Gives the operating conditions their defaults again."
    command reset_switching_activity {?objects?} "Gives switching activity its default again." -options {-all -default -hier}
    command set_power_opt {} "Chooses the cells that power optimisation may change." \
        -options {-cell_types=list -clocks=clocks -exclude_cells=cells -include_cells=cells}
    command set_switching_activity {?objects?} "Tells how often signals change, for power estimates." \
        -options {-all -hier -signal_rate=rate -static_probability=fraction -toggle_rate=percent -type=list}
    command startgroup {} "Starts a run of commands that are undone together."
    command endgroup {} "Ends a run of commands that are undone together."
}
