# SDC: timing, power and area constraints of a chip design.
# Tools add options of their own. The commands of the first group list the usual additions and take no others.

variable sdc_version "The version of SDC in which the file is written."

options common {-comment=text -quiet -verbose}
options edges {-fall -rise}
options corners {-max -min}
options checks {-hold -setup}
options ends {-fall_from=objects -fall_to=objects -from=objects -rise_from=objects -rise_to=objects -to=objects}
options path {@ends @edges -fall_through=objects -rise_through=objects -through=objects}
options pathDelay {@path -combinational_from_to -datapath_only -ignore_clock_latency -probe -reset_path}
options portDelay {
    @edges @corners -add_delay -clock=clock -clock_fall -group_path=name -level_sensitive -network_latency_included
    -reference_pin=pin -source_latency_included
}
options search {-exact -filter=expression -hierarchical -hsc=separator -nocase -of_objects=objects -quiet -regexp}

group -mixed -options @common {
    command create_clock {?sources?} "Defines a clock by its period and edges." \
        -options {-add -domain=name -name=name -period=time -waveform=edges}
    command create_generated_clock {sources} "Defines a clock that derives from another." -options {
        -add -combinational -divide_by=factor -domain=name -duty_cycle=percent -edge_shift=times -edges=numbers -invert
        -master_clock=clock -multiply_by=factor -name=name -offset=time -phase=degrees -pll_feedback=pin -pll_output=pin
        -preinvert -source=pin
    }
    command set_clock_groups {} "Declares clocks between which no path is timed." -options {
        -allow_paths -asynchronous -exclusive -group=clocks -logically_exclusive -name=name -physically_exclusive
    }
    command set_false_path {} "Excludes paths from timing." -options {@path @checks -latency_insensitive -no_synchronizer -reset_path}
    command set_input_delay {delay ports} "Tells when a signal arrives at an input, after a clock edge." -options @portDelay
    command set_max_delay {delay} "Sets the longest time that paths may take." -options @pathDelay
    command set_min_delay {delay} "Sets the shortest time that paths may take." -options @pathDelay
    command set_multicycle_path {cycles} "Gives paths several clock cycles." -options {@path @checks -end -reset_path -start}
    command set_output_delay {delay ports} "Tells how long before a clock edge an output is needed." -options @portDelay
}

group -mixed -options ... {
    command all_clocks {} "Returns every clock."
    command all_inputs {} "Returns the input ports." -options {-clock=clock -edge_triggered -level_sensitive -no_clocks}
    command all_outputs {} "Returns the output ports." -options {-clock=clock -edge_triggered -level_sensitive}
    command all_registers {} "Returns the flip-flops and latches, or their pins." -options {
        -async_pins -cells -clock=clock -clock_pins -data_pins -edge_triggered -fall_clock=clock -level_sensitive
        -master_slave -no_hierarchy -output_pins -rise_clock=clock -slave_clock_pins
    }
    command current_design {?design?} "Names the design that constraints apply to, or chooses it."
    command current_instance {?instance?} "Chooses the instance from which names are looked up."
    group -options @search {
        command get_cells {?patterns ...?} "Finds instances in the design." -alias get_cell
        command get_clocks {?patterns ...?} "Finds clocks." -alias get_clock -options -include_generated_clocks
        command get_lib_cells {?patterns ...?} "Finds cells of a library." -alias get_lib_cell
        command get_lib_pins {?patterns ...?} "Finds pins of library cells." -alias get_lib_pin
        command get_libs {?patterns ...?} "Finds libraries."
        command get_nets {?patterns ...?} "Finds nets." -alias get_net -options {-segments -top_net_of_hierarchical_group}
        command get_pins {?patterns ...?} "Finds pins of instances." -alias get_pin -options -leaf
        command get_ports {?patterns ...?} "Finds ports of the design." -alias get_port
    }

    command set_hierarchy_separator {separator} "Chooses the character between the levels of a name."
    command set_units {} "States the units of the file's numbers." \
        -options {-capacitance=unit -current=unit -distance=unit -power=unit -resistance=unit -time=unit -voltage=unit}

    command group_path {} "Gathers paths that are reported and optimised together." \
        -options {@path -comment=text -critical_range=time -default -name=name -weight=number}
    command set_clock_gating_check {?objects?} "Sets the margins of a signal that gates a clock." \
        -options {@edges -high -hold=time -low -setup=time}
    command set_clock_latency {delay objects} "Tells how long a clock takes to arrive." \
        -options {@edges @corners -clock=clocks -dynamic=time -early -late -source}
    command set_clock_sense {pins} "The old form of set_sense." -options {-clocks=clocks -negative -positive -pulse=kind -stop_propagation}
    command set_clock_transition {time clocks} "Sets how long the edges of an ideal clock take." -options {@edges @corners}
    command set_clock_uncertainty {margin ?objects?} "Allows for jitter and skew." -options {@ends @edges @checks -add}
    command set_data_check {margin} "Demands a margin between two data signals." -options {@ends @checks -clock=clock}
    command set_disable_timing {objects} "Removes timing arcs." -options {-from=pin -to=pin}
    command set_ideal_latency {delay objects} "Sets the delay in an ideal network." -options {@edges @corners}
    command set_ideal_network {objects} "Treats nets as free of delay and of design rules." -options -no_propagate
    command set_ideal_transition {time objects} "Sets how long edges take in an ideal network." -options {@edges @corners}
    command set_max_time_borrow {time objects} "Limits how much time a latch may take from the next stage."
    command set_min_pulse_width {time ?objects?} "Sets the shortest pulse that a clock may have." -options {-high -low}
    command set_propagated_clock {objects} "Has a clock's delay computed from its real network."
    command set_sense {pins} "Tells which edges of a signal pass a pin." \
        -options {-clock_leaf -clocks=clocks -negative -non_unate -positive -pulse=kind -stop_propagation -type==clock|data}
    command set_timing_derate {factor ?objects?} "Scales delays, to allow for variation." \
        -options {@edges -cell_check -cell_delay -clock -data -dynamic -early -increment -late -net_delay -static}

    command set_case_analysis {value objects} "Assumes a constant or a single edge at pins."
    command set_drive {resistance ports} "Sets the resistance of what drives an input." -options {@edges @corners}
    command set_driving_cell {ports} "Names the cell that drives an input." -options {
        @edges @corners -clock=clock -clock_fall -dont_scale -from_pin=pin -input_transition_fall=time
        -input_transition_rise=time -lib_cell=cell -library=name -multiply_by=factor -no_design_rule -pin=pin
    }
    command set_fanout_load {load ports} "Sets the fanout that an output drives."
    command set_input_transition {time ports} "Sets how long edges take at an input." -options {@edges @corners -clock=clock -clock_fall}
    command set_load {capacitance objects} "Sets the capacitance on ports or nets." \
        -options {@edges @corners -pin_load -subtract_pin_load -wire_load}
    command set_logic_dc {ports} "Declares that the value of inputs does not matter."
    command set_logic_one {ports} "Declares that inputs are always 1."
    command set_logic_zero {ports} "Declares that inputs are always 0."
    command set_max_area {area} "Limits the design's area."
    command set_max_capacitance {capacitance objects} "Limits the capacitance on nets."
    command set_max_fanout {load objects} "Limits the fanout of nets."
    command set_max_transition {time objects} "Limits how long edges may take." -options {@edges -clock_path -data_path}
    command set_min_capacitance {capacitance objects} "Demands a least capacitance on nets."
    command set_operating_conditions {?condition?} "Chooses the process, voltage and temperature." -options {
        -analysis_type=kind -library=name -max=condition -max_library=name -min=condition -min_library=name -object_list=objects
    }
    command set_port_fanout_number {count ports} "Tells how many pins a port reaches outside the design." -options @corners
    command set_resistance {resistance nets} "Sets the resistance of nets." -options @corners
    command set_voltage {voltage} "Sets the voltage of supply nets." -options {-min=voltage -object_list=nets}
    command set_wire_load_min_block_size {size} "Sets the smallest area for which a wire model is chosen."
    command set_wire_load_mode {mode} "Chooses which wire model serves nets that cross blocks."
    command set_wire_load_model {?objects?} "Chooses how wires are estimated." -options {@corners -library=name -name=model}
    command set_wire_load_selection_group {group ?objects?} "Chooses the table from which wire models are picked." \
        -options {@corners -library=name}

    command create_voltage_area {cells} "Reserves a region for cells of one voltage." \
        -options {-coordinate=list -guard_band_x=distance -guard_band_y=distance -name=name}
    command set_level_shifter_strategy {} "Tells in which direction level shifters are needed." -options -rule=direction
    command set_level_shifter_threshold {} "Sets the difference that calls for a level shifter." -options {-percent=number -voltage=number}
    command set_max_dynamic_power {power ?unit?} "Limits the power spent on switching."
    command set_max_leakage_power {power ?unit?} "Limits the power lost at rest."
}
