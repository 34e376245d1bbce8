# Tk: what each widget takes once it is created. This table goes on from tk-widgets.tcl.

instances {
    button canvas checkbutton entry frame label labelframe listbox menu menubutton message panedwindow radiobutton scale
    scrollbar spinbox text toplevel ttk::button ttk::checkbutton ttk::combobox ttk::entry ttk::frame ttk::label
    ttk::labelframe ttk::menubutton ttk::notebook ttk::panedwindow ttk::progressbar ttk::radiobutton ttk::scale
    ttk::scrollbar ttk::separator ttk::sizegrip ttk::spinbox ttk::treeview
} {
    command cget {option} "Returns the value of an option."
    command configure {?options? | option} "Reads or changes the widget's options." -options @creator
}
instances {
    ttk::button ttk::checkbutton ttk::combobox ttk::entry ttk::frame ttk::label ttk::labelframe ttk::menubutton
    ttk::notebook ttk::panedwindow ttk::progressbar ttk::radiobutton ttk::scale ttk::scrollbar ttk::separator
    ttk::sizegrip ttk::spinbox ttk::treeview
} {
    command identify {?what? x y} "Tells which part of the widget is at a point."
    command instate {stateSpec ?script:script?} "Tests the state, and runs the script if it matches."
    command state {?stateSpec?} "Reads or changes flags such as disabled and selected."
}
instances {panedwindow scale scrollbar spinbox} {
    command identify {x y} "Tells which part of the widget is at a point."
}

instances {button checkbutton radiobutton ttk::button ttk::checkbutton ttk::radiobutton} {
    command invoke {} "Acts as if the user had clicked it."
}
instances {button checkbutton radiobutton} {
    command flash {} "Makes it blink a few times."
}
instances {checkbutton radiobutton} {
    command deselect {} "Turns it off."
    command select {} "Turns it on."
}
instances checkbutton {
    command toggle {} "Turns it on if it is off, and off if it is on."
}

instances {canvas entry listbox spinbox text ttk::combobox ttk::entry ttk::spinbox ttk::treeview} {
    command xview {?arg ...?} "Reads or changes how far it is scrolled sideways."
}
instances {canvas listbox text ttk::treeview} {
    command yview {?arg ...?} "Reads or changes how far it is scrolled down."
}
instances {canvas entry listbox spinbox text} {
    command scan {action=mark|dragto x ?y? ?gain?} "Scrolls by dragging."
}

instances {entry spinbox ttk::combobox ttk::entry ttk::spinbox} {
    command bbox {index} "Returns the box around a character."
    command delete {first ?last?} "Deletes characters."
    command get {} "Returns the text."
    command icursor {index} "Moves the insertion cursor."
    command index {index} "Turns an index into a number."
    command insert {index string} "Inserts text."
    command selection subcommand "Works with the selected characters."
    command {selection clear} {} "Selects nothing."
    command {selection present} {} "Tells whether anything is selected."
    command {selection range} {start end} "Selects the characters between two indexes."
    command validate {} "Runs the validation now."
}
instances {entry spinbox} {
    command {selection adjust} {index} "Moves the nearer end of the selection."
    command {selection from} {index} "Sets the fixed end of the selection."
    command {selection to} {index} "Selects from the fixed end to an index."
}
instances {spinbox ttk::combobox ttk::spinbox} {
    command set {?value?} "Replaces the text."
}
instances spinbox {
    command invoke {element} "Acts as if the user had clicked an arrow."
    command {selection element} {?element?} "Reads or sets the arrow that is pressed."
}
instances ttk::combobox {
    command current {?index?} "Reads or sets which of the values is chosen."
}

instances listbox {
    command activate {index} "Makes a line the active one."
    command bbox {index} "Returns the box around a line."
    command curselection {} "Lists the indexes of the selected lines."
    command delete {first ?last?} "Deletes lines."
    command get {first ?last?} "Returns a line, or a list of lines."
    command index {index} "Turns an index into a number."
    command insert {index ?element ...?} "Inserts lines."
    command itemcget {index option} "Returns an option of a line."
    command itemconfigure {index ?arg ...?} "Reads or changes the colours of a line."
    command nearest {y} "Finds the visible line that is closest to a height."
    command see {index} "Scrolls a line into view."
    command selection subcommand "Works with the selected lines."
    command {selection anchor} {index} "Sets the fixed end of the selection."
    command {selection clear} {first ?last?} "Takes lines out of the selection."
    command {selection includes} {index} "Tells whether a line is selected."
    command {selection set} {first ?last?} "Adds lines to the selection."
    command size {} "Counts the lines."
}

options menuEntry {
    @action @variable -accelerator=text -activebackground=color -activeforeground=color -background=color -bitmap=name
    -columnbreak=boolean -compound=place -font=font -foreground=color -hidemargin=boolean -image=name
    -indicatoron=boolean -label=text -menu=window -offvalue= -onvalue= -selectcolor=color -selectimage=name @state
    -underline=index -value=
}
instances menu {
    command activate {index} "Highlights an entry."
    command add {type=cascade|checkbutton|command|radiobutton|separator ?options?} "Appends an entry." -options @menuEntry
    command clone {newPathName ?type?} "Makes a copy that follows this menu's changes."
    command delete {first ?last?} "Deletes entries."
    command entrycget {index option} "Returns an option of an entry."
    command entryconfigure {index ?options? | index option} "Reads or changes an entry's options." -options @menuEntry
    command index {index} "Turns an index or a label into a number."
    command insert {index type=cascade|checkbutton|command|radiobutton|separator ?options?} "Inserts an entry." \
        -options @menuEntry
    command invoke {index} "Acts as if the user had chosen an entry."
    command post {x y ?index?} "Shows the menu at a point of the screen."
    command postcascade {index} "Opens the submenu of an entry."
    command type {index} "Tells what kind an entry is."
    command unpost {} "Hides the menu."
    command xposition {index} "Returns the left edge of an entry."
    command yposition {index} "Returns the top edge of an entry."
}

instances {scale ttk::scale} {
    command coords {?value?} "Returns the point of the trough for a value."
    command get {?x y?} "Returns the value, or the one for a point."
    command set {value} "Moves the slider."
}
instances {scrollbar ttk::scrollbar} {
    command delta {deltaX deltaY} "Tells by what fraction a movement in pixels would scroll."
    command fraction {x y} "Tells how far along the trough a point lies."
    command get {} "Returns the two ends of the slider."
    command set {first last} "Shows which part of the document is visible."
}
instances scrollbar {
    command activate {?element?} "Reads or sets the part that is highlighted."
}
instances ttk::progressbar {
    command start {?milliseconds?} "Makes the bar advance by itself."
    command step {?amount?} "Advances the bar."
    command stop {} "Ends the advance that start began."
}

instances panedwindow {
    command add {window ?arg ...?} "Appends panes."
    command forget {window ?window ...?} "Takes panes out."
    command panecget {window option} "Returns an option of a pane."
    command paneconfigure {window ?arg ...?} "Reads or changes a pane's options."
    command panes {} "Lists the panes."
    command proxy {action=coord|forget|place ?x y?} "Works with the line that shows where a sash is being dragged."
    command sash {action=coord|dragto|mark|place index ?x y?} "Reads or moves the bar between two panes."
}
instances {ttk::notebook ttk::panedwindow} {
    command add {window ?option value ...?} "Appends a window."
    command forget {window} "Takes a window out."
    command insert {position window ?option value ...?} "Inserts or moves a window."
}
instances ttk::panedwindow {
    command pane {pane ?arg ...?} "Reads or changes a pane's options."
    command panes {} "Lists the panes."
    command sashpos {index ?position?} "Reads or moves the bar between two panes."
}
instances ttk::notebook {
    command hide {tab} "Hides a tab, and keeps its settings."
    command index {tab} "Returns the position of a tab."
    command select {?tab?} "Shows a page, or names the one that is shown."
    command tab {tab ?arg ...?} "Reads or changes a tab's options."
    command tabs {} "Lists the pages."
}

instances canvas {
    command addtag {tag searchSpec ?arg ...?} "Gives a tag to the items that a search finds."
    command bbox {tagOrId ?tagOrId ...?} "Returns the box around items."
    command bind {tagOrId ?sequence? ?script:binding?} "Runs a script when an event happens on items."
    command canvasx {screenX ?gridSpacing?} "Turns an x of the window into one of the canvas."
    command canvasy {screenY ?gridSpacing?} "Turns a y of the window into one of the canvas."
    command coords {tagOrId ?coordinate ...?} "Reads or sets the points of an item."
    command create {type=arc|bitmap|image|line|oval|polygon|rectangle|text|window coordinate ?arg ...?} \
        "Draws an item, and returns its id."
    command dchars {tagOrId first ?last?} "Deletes characters or points of items."
    command delete {?tagOrId ...?} "Deletes items."
    command dtag {tagOrId ?tag?} "Takes a tag off items."
    command find {searchSpec ?arg ...?} "Lists the items that a search finds."
    command focus {?tagOrId?} "Reads or sets the item that gets the keys."
    command gettags {tagOrId} "Lists an item's tags."
    command icursor {tagOrId index} "Moves the insertion cursor of a text item."
    command imove {tagOrId index x y} "Moves one point of a line or polygon." -since 8.6
    command index {tagOrId index} "Turns an index within an item into a number."
    command insert {tagOrId beforeThis string} "Inserts characters or points into items."
    command itemcget {tagOrId option} "Returns an option of an item."
    command itemconfigure {tagOrId ?arg ...?} "Reads or changes the options of items."
    command lower {tagOrId ?belowThis?} "Puts items behind others."
    command move {tagOrId deltaX deltaY} "Moves items by a distance."
    command moveto {tagOrId x y} "Moves items to a point." -since 8.6
    command postscript {?option value ...?} "Describes the drawing in PostScript."
    command raise {tagOrId ?aboveThis?} "Puts items in front of others."
    command rchars {tagOrId first last string} "Replaces characters or points of items." -since 8.6
    command scale {tagOrId originX originY factorX factorY} "Stretches items away from a point."
    command select {action=adjust|clear|from|item|to ?tagOrId? ?index?} "Works with the selection in a text item."
    command type {tagOrId} "Tells what kind an item is."
}

instances text {
    command bbox {index} "Returns the box around a character."
    command compare {index1 operator index2} "Compares two positions."
    command count {?arg ...? index1 index2} "Counts characters, lines or pixels between two positions."
    command debug {?boolean?} "Reads or sets whether the widget checks its own data."
    command delete {index1 ?index2 ...?} "Deletes text."
    command dlineinfo {index} "Returns the box and the baseline of a displayed line."
    command dump {?options? index1 ?index2?} "Lists the text, tags, marks and embedded things of a range." \
        -options {-all -command=:command-prefix -image -mark -tag -text -window}
    command edit subcommand "Works with the history of changes."
    command {edit canredo} {} "Tells whether there is anything to redo." -since 8.6
    command {edit canundo} {} "Tells whether there is anything to undo." -since 8.6
    command {edit modified} {?boolean?} "Reads or sets whether the text counts as changed."
    command {edit redo} {} "Makes the last undone change again."
    command {edit reset} {} "Forgets the history."
    command {edit separator} {} "Ends the changes that one undo takes back."
    command {edit undo} {} "Takes the last change back."
    command get {?options? index1 ?index2 ...?} "Returns text." -options {-displaychars --}
    command image {action=cget|configure|create|names ?arg ...?} "Works with the images in the text."
    command index {index} "Turns a position into the form line.character."
    command insert {index chars ?arg ...?} "Inserts text, with tags."
    command mark subcommand "Works with named positions that move with the text."
    command {mark gravity} {markName ?direction=left|right?} "Reads or sets to which side a mark sticks."
    command {mark names} {} "Lists the marks."
    command {mark next} {index} "Names the first mark from a position on."
    command {mark previous} {index} "Names the last mark before a position."
    command {mark set} {markName index} "Creates or moves a mark."
    command {mark unset} {?markName ...?} "Deletes marks."
    command peer {action=create|names ?arg ...?} "Works with other widgets that show the same text."
    command pendingsync {} "Tells whether line heights are still being worked out." -since 8.6
    command replace {index1 index2 chars ?arg ...?} "Replaces text."
    command search {?options? pattern index ?stopIndex?} "Finds a string or a regular expression." -options {
        -all -backwards -count=varName:write -elide -exact -forwards -nocase -nolinestop -overlap -regexp -strictlimits --
    }
    command see {index} "Scrolls a position into view."
    command sync {?options?} "Brings the line heights up to date." -options {-command=script:global-script} -since 8.6
    command tag subcommand "Works with named ranges that have a look and bindings of their own."
    command {tag add} {tagName index1 ?index2 ...?} "Puts a tag on ranges."
    command {tag bind} {tagName ?sequence? ?script:binding?} "Runs a script when an event happens on tagged text."
    command {tag cget} {tagName option} "Returns an option of a tag."
    command {tag configure} {tagName ?arg ...?} "Reads or changes how tagged text looks."
    command {tag delete} {tagName ?tagName ...?} "Deletes tags."
    command {tag lower} {tagName ?belowThis?} "Makes a tag give way to others."
    command {tag names} {?index?} "Lists all tags, or those at a position."
    command {tag nextrange} {tagName index1 ?index2?} "Finds the next range that has a tag."
    command {tag prevrange} {tagName index1 ?index2?} "Finds the previous range that has a tag."
    command {tag raise} {tagName ?aboveThis?} "Makes a tag win over others."
    command {tag ranges} {tagName} "Lists the ranges that have a tag."
    command {tag remove} {tagName index1 ?index2 ...?} "Takes a tag off ranges."
    command window {action=cget|configure|create|names ?arg ...?} "Works with the widgets in the text."
}

instances ttk::treeview {
    command bbox {item ?column?} "Returns the box around a row or a cell."
    command children {item ?newChildren?} "Reads or replaces the items directly under one."
    command column {column ?arg ...?} "Reads or changes a column's options."
    command delete {itemList} "Deletes items with all under them."
    command detach {itemList} "Takes items out of the tree, and keeps them."
    command drag {column x} "Moves the right edge of a column."
    command drop {} "Ends the moving of a column's edge." -since 8.6
    command exists {item} "Tells whether there is such an item."
    command focus {?item?} "Reads or sets the item that gets the keys."
    command heading {column ?arg ...?} "Reads or changes a column's heading."
    command index {item} "Returns an item's position among its siblings."
    command insert {parent index ?option value ...?} "Creates an item, and returns its id."
    command item {item ?arg ...?} "Reads or changes an item's options."
    command move {item parent index} "Moves an item."
    command next {item} "Names the sibling after an item."
    command parent {item} "Names the item above one."
    command prev {item} "Names the sibling before an item."
    command see {item} "Opens and scrolls the tree so that an item is in view."
    command selection {?action=add|remove|set|toggle itemList?} "Reads or changes which items are selected."
    command set {item ?column? ?value?} "Reads or sets the cells of a row."
    command tag subcommand "Works with names that give items a look and bindings."
    command {tag add} {tagName itemList} "Puts a tag on items."
    command {tag bind} {tagName ?sequence? ?script:binding?} "Runs a script when an event happens on tagged items."
    command {tag configure} {tagName ?arg ...?} "Reads or changes how tagged items look."
    command {tag has} {tagName ?item?} "Tests an item for a tag, or lists those that have it."
    command {tag names} {} "Lists the tags."
    command {tag remove} {tagName ?itemList?} "Takes a tag off items."
}
