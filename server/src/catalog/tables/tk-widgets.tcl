# Tk: the commands that create widgets, classic and themed.

options anchor {-anchor==n|ne|e|se|s|sw|w|nw|center}
options justify {-justify==left|center|right}
options orient {-orient==horizontal|vertical}
options relief {-relief==flat|groove|raised|ridge|solid|sunken}
options state {-state==active|disabled|normal}
options size {-height= -width=}
options padding {-padx=distance -pady=distance}
options repeat {-repeatdelay=milliseconds -repeatinterval=milliseconds}
options scroll {-xscrollcommand=:command-prefix -yscrollcommand=:command-prefix}
options text {-text= -textvariable=varName:global-variable}
options variable {-variable=varName:global-variable}
options action {-command=script:global-script}
options range {-format=template -from=number -increment=number -to=number -values=list -wrap=boolean}
options validation {
    -invalidcommand=script:binding -validate==all|focus|focusin|focusout|key|none -validatecommand=script:binding
}
options placeholder {-placeholder=text@9.0 -placeholderforeground=color@9.0}

options base {-background=color -bd=distance -bg=color -borderwidth=distance -cursor=name @relief}
options focusable {
    @base -highlightbackground=color -highlightcolor=color -highlightthickness=distance -takefocus=
}
options lettering {-fg=color -font=font -foreground=color}
options selection {-selectbackground=color -selectborderwidth=distance -selectforeground=color}
options insertion {
    @selection -insertbackground=color -insertborderwidth=distance -insertofftime=milliseconds
    -insertontime=milliseconds -insertwidth=distance
}
options label {
    @focusable @lettering @anchor @justify @padding @size @state @text -activebackground=color -activeforeground=color
    -bitmap=name -compound==bottom|center|left|none|right|top -disabledforeground=color -image=name -underline=index
    -wraplength=distance
}
options toggle {
    @label @action @variable -indicatoron=boolean -offrelief=relief -overrelief=relief -selectcolor=color
    -selectimage=name -tristateimage=name -tristatevalue=
}
options field {
    @focusable @lettering @insertion @justify @validation @placeholder -disabledbackground=color
    -disabledforeground=color -exportselection=boolean -invcmd=script:binding -readonlybackground=color
    -state==disabled|normal|readonly -textvariable=varName:global-variable -vcmd=script:binding -width=characters
    -xscrollcommand=:command-prefix
}
options container {@focusable @padding @size -class=name -colormap= -container=boolean -visual=}
options backdrop {-backgroundimage=name@9.0 -bgimg=name@9.0 -tile=boolean@9.0}

command button {pathName:new-command ?options?} "Creates a button that runs a script." -alias tk::button \
    -options {@label @action @repeat -default==active|disabled|normal -overrelief=relief}
command canvas {pathName:new-command ?options?} "Creates a surface for shapes, text and images." -alias tk::canvas -options {
    @focusable @insertion @scroll @size -closeenough=distance -confine=boolean -offset= -scrollregion=box -state=
    -xscrollincrement=distance -yscrollincrement=distance
}
command checkbutton {pathName:new-command ?options?} "Creates a box that is ticked or not." -alias tk::checkbutton \
    -options {@toggle -offvalue= -onvalue=}
command entry {pathName:new-command ?options?} "Creates a field for one line of text." -alias tk::entry \
    -options {@field -show=character}
command frame {pathName:new-command ?options?} "Creates a container for other widgets." -alias tk::frame \
    -options {@container @backdrop}
command label {pathName:new-command ?options?} "Creates a widget that shows text or an image." -alias tk::label -options @label
command labelframe {pathName:new-command ?options?} "Creates a container with a caption." -alias tk::labelframe \
    -options {@container @lettering -labelanchor=place -labelwidget=window -text=}
command listbox {pathName:new-command ?options?} "Creates a list of lines to choose from." -alias tk::listbox -options {
    @focusable @lettering @scroll @selection @size -activestyle==dotbox|none|underline -disabledforeground=color
    -exportselection=boolean -justify==left|center|right@8.6 -listvariable=varName:global-variable -selectmode=mode
    -setgrid=boolean -state==disabled|normal
}
command menu {pathName:new-command ?options?} "Creates a menu or a menu bar." -options {
    @base @lettering -activebackground=color -activeborderwidth=distance -activeforeground=color -activerelief=relief@9.0
    -disabledforeground=color -postcommand=script:global-script -selectcolor=color -takefocus= -tearoff=boolean
    -tearoffcommand=:command-prefix -title=text -type==menubar|normal|tearoff
}
command menubutton {pathName:new-command ?options?} "Creates a button that opens a menu." -alias tk::menubutton \
    -options {@label -direction==above|below|flush|left|right -indicatoron=boolean -menu=window}
command message {pathName:new-command ?options?} "Creates a widget that wraps text to a given shape." -alias tk::message \
    -options {@focusable @lettering @anchor @justify @padding @text -aspect=percent -width=distance}
command panedwindow {pathName:new-command ?options?} "Creates a container whose panes the user resizes." -alias tk::panedwindow -options {
    @base @orient @size -handlepad=distance -handlesize=distance -opaqueresize=boolean -proxybackground=color
    -proxyborderwidth=distance -proxyrelief=relief -sashcursor=name -sashpad=distance -sashrelief=relief
    -sashwidth=distance -showhandle=boolean
}
command radiobutton {pathName:new-command ?options?} "Creates one of several exclusive choices." -alias tk::radiobutton \
    -options {@toggle -value=}
command scale {pathName:new-command ?options?} "Creates a slider for a number." -alias tk::scale -options {
    @focusable @lettering @orient @repeat @state @variable -activebackground=color -bigincrement=number
    -command=:command-prefix -digits=count -from=number -label=text -length=distance -resolution=number
    -showvalue=boolean -sliderlength=distance -sliderrelief=relief -tickinterval=number -to=number -troughcolor=color
    -width=distance
}
command scrollbar {pathName:new-command ?options?} "Creates a bar that scrolls another widget." -alias tk::scrollbar -options {
    @focusable @orient @repeat -activebackground=color -activerelief=relief -command=:command-prefix
    -elementborderwidth=distance -jump=boolean -troughcolor=color -width=distance
}
command spinbox {pathName:new-command ?options?} "Creates a field with arrows that step through values." -alias tk::spinbox -options {
    @field @range @repeat -activebackground=color -buttonbackground=color -buttoncursor=name -buttondownrelief=relief
    -buttonuprelief=relief -command=script:binding
}
command text {pathName:new-command ?options?} "Creates an editor for many lines of styled text." -alias tk::text -options {
    @focusable @lettering @insertion @padding @scroll @size -autoseparators=boolean -blockcursor=boolean -endline=line
    -exportselection=boolean -inactiveselectbackground=color -insertunfocussed==hollow|none|solid@8.6 -maxundo=count
    -setgrid=boolean -spacing1=distance -spacing2=distance -spacing3=distance -startline=line -state==disabled|normal
    -tabs=list -tabstyle==tabular|wordprocessor -undo=boolean -wrap==char|none|word
}
command toplevel {pathName:new-command ?options?} "Creates a window of its own." -alias tk::toplevel \
    -options {@container @backdrop -menu=window -screen=name -use=windowId}

options themed {-class=name -cursor=name -style=name -takefocus=}
options caption {
    @themed @text -compound==bottom|center|image|left|none|right|text|top -image=list -justify==left|center|right@9.0
    -padding=list -state= -underline=index -width=characters
}
options themedField {
    @themed @justify @validation @placeholder -background=color -exportselection=boolean -font=font -foreground=color
    -show=character -state= -textvariable=varName:global-variable -width=characters -xscrollcommand=:command-prefix
}
options themedFrame {@themed @relief @size -borderwidth=distance -padding=list}

command ttk::button {pathName:new-command ?options?} "Creates a themed button." \
    -options {@caption @action -default==active|disabled|normal}
command ttk::checkbutton {pathName:new-command ?options?} "Creates a themed box that is ticked or not." \
    -options {@caption @action @variable -offvalue= -onvalue=}
command ttk::combobox {pathName:new-command ?options?} "Creates a field with a drop-down list." \
    -options {@themedField -height=rows -postcommand=script:global-script -values=list}
command ttk::entry {pathName:new-command ?options?} "Creates a themed field for one line of text." -options @themedField
command ttk::frame {pathName:new-command ?options?} "Creates a themed container." -options @themedFrame
command ttk::label {pathName:new-command ?options?} "Creates a themed widget that shows text or an image." -options {
    @caption @anchor @justify @relief -background=color -borderwidth=distance -font=font -foreground=color -wraplength=distance
}
command ttk::labelframe {pathName:new-command ?options?} "Creates a themed container with a caption." \
    -options {@themedFrame -labelanchor=place -labelwidget=window -text= -underline=index}
command ttk::menubutton {pathName:new-command ?options?} "Creates a themed button that opens a menu." \
    -options {@caption -direction==above|below|flush|left|right -menu=window}
command ttk::notebook {pathName:new-command ?options?} "Creates a stack of pages with tabs." -options {@themed @size -padding=list}
command ttk::panedwindow {pathName:new-command ?options?} "Creates a themed container with resizable panes." \
    -options {@themed @orient @size}
command ttk::progressbar {pathName:new-command ?options?} "Creates a bar that shows how far a task has come." -options {
    @themed @orient @variable -anchor=place@9.0 -font=font@9.0 -foreground=color@9.0 -justify=side@9.0 -length=distance
    -maximum=number -mode==determinate|indeterminate -phase=number -text=@9.0 -value=number -wraplength=distance@9.0
}
command ttk::radiobutton {pathName:new-command ?options?} "Creates one of several themed, exclusive choices." \
    -options {@caption @action @variable -value=}
command ttk::scale {pathName:new-command ?options?} "Creates a themed slider." -options {
    @themed @orient @variable -command=:command-prefix -from=number -length=distance -state=@8.6 -to=number -value=number
}
command ttk::scrollbar {pathName:new-command ?options?} "Creates a themed scroll bar." \
    -options {@themed @orient -command=:command-prefix}
command ttk::separator {pathName:new-command ?options?} "Creates a dividing line." -options {@themed @orient}
command ttk::sizegrip {pathName:new-command ?options?} "Creates a corner by which the user resizes the window." -options @themed
command ttk::spinbox {pathName:new-command ?options?} "Creates a themed field with arrows that step through values." \
    -options {@themedField @action @range}
command ttk::treeview {pathName:new-command ?options?} "Creates a tree or a table." -options {
    @themed @scroll -columns=list -displaycolumns=list -height=rows -padding=list -selectmode==browse|extended|none
    -selecttype==cell|item@9.0 -show=list -striped=boolean@9.0 -titlecolumns=count@9.0 -titleitems=count@9.0
}

command ttk::setTheme {theme} "Switches to a theme, loading it if need be."
command ttk::themes {?pattern?} "Lists the themes, also those not yet loaded."
command ttk::style subcommand "Manages the look of themed widgets."
command {ttk::style configure} {style ?arg ...?} "Reads or sets a style's default option values."
command {ttk::style element} subcommand "Manages the parts from which widgets are drawn."
command {ttk::style element create} {name type ?arg ...?} "Adds an element to the current theme."
command {ttk::style element names} {} "Lists the elements of the current theme."
command {ttk::style element options} {element} "Lists an element's options."
command {ttk::style layout} {style ?layout?} "Reads or sets how a style arranges its elements."
command {ttk::style lookup} {style option ?state? ?default?} "Returns the value that an option has in a state."
command {ttk::style map} {style ?arg ...?} "Reads or sets option values that depend on the state."
command {ttk::style theme} subcommand "Manages themes."
command {ttk::style theme create} {name ?options?} "Creates a theme." -options {-parent=theme -settings=script:script}
command {ttk::style theme names} {} "Lists the loaded themes."
command {ttk::style theme settings} {name script:script} "Runs a script that changes a given theme."
command {ttk::style theme styles} {?name?} "Lists a theme's styles." -since 9.0
command {ttk::style theme use} {?name?} "Switches to a theme, or names the current one."
