# Tk: events, layout, windows, fonts, images and dialogs.

variable tk_library "The folder of Tk's own script library."
variable tk_patchLevel "The full version of Tk."
variable tk_strictMotif "True if widgets are to behave as those of Motif."
variable tk_version "The major and minor version of Tk."
array tk::Priv "The state of Tk's own bindings."

options display {-displayof=window}

command bell {?options?} "Sounds the display's bell." -options {@display -nice}
command bind {tag ?sequence? ?script:binding?} "Sets the script that runs on an event, or tells what is bound."
command bindtags {window ?tags?} "Reads or sets whose bindings apply to a window, in order."
command console {subcommand ?arg ...?} "Controls the console window, on Windows and macOS."
command destroy {?window ...?} "Deletes windows with all that they hold."
command focus {?window? | mode=-displayof|-force|-lastfor window} "Gives a window the keyboard, or tells which has it."
command lower {window ?belowThis?} "Moves a window down among its siblings."
command raise {window ?aboveThis?} "Moves a window up among its siblings."
command send {?options? application script:foreign-script ?arg:script-fragment ...?} \
    "Runs a script in another Tk program." -options {-async @display --}

command tkwait subcommand "Handles events until something happens."
command {tkwait variable} {varName:global-variable} "Waits until a variable is written."
command {tkwait visibility} {window} "Waits until a window's visibility changes."
command {tkwait window} {window} "Waits until a window is destroyed."

command event subcommand "Defines and simulates events."
command {event add} {virtualEvent sequence ?sequence ...?} "Makes physical events trigger a virtual one."
command {event delete} {virtualEvent ?sequence ...?} "Detaches physical events from a virtual one."
command {event generate} {window event ?options?} "Sends an event to a window as if the user had caused it." -options {
    -above=window -borderwidth=distance -button=number -count=number -data= -delta=number -detail= -focus=boolean
    -height=distance -keycode=number -keysym=name -mode= -override=boolean -place= -root=window -rootx=distance
    -rooty=distance -sendevent=boolean -serial=number -state= -subwindow=window -time=milliseconds -warp=boolean
    -when==head|mark|now|tail -width=distance -window=window -x=distance -y=distance
}
command {event info} {?virtualEvent?} "Lists the virtual events, or what triggers one."

command grab {?=-global? window} "Confines the pointer and the keyboard to a window."
command {grab current} {?window?} "Names the windows that hold a grab."
command {grab release} {window} "Ends a grab."
command {grab set} {?=-global? window} "Confines the pointer and the keyboard to a window."
command {grab status} {window} "Tells whether a window's grab is none, local or global."

options anchor {-anchor==n|ne|e|se|s|sw|w|nw|center}
options spacing {-in=container -ipadx=distance -ipady=distance -padx=distances -pady=distances}
options pack {
    @anchor @spacing -after=window -before=window -expand=boolean -fill==both|none|x|y -side==bottom|left|right|top
}
command pack {window ?window ...?} "Lays widgets out along the sides of their container." -options @pack -mixed
command {pack configure} {window ?window ...?} "Packs widgets, or changes how they are packed." -options @pack -mixed
command {pack content} {container} "Lists the widgets packed in a container." -since 8.6
command {pack forget} {?window ...?} "Takes widgets out of the layout."
command {pack info} {window} "Returns a widget's packing options."
command {pack propagate} {container ?boolean?} "Reads or sets whether a container takes the size of its content."
command {pack slaves} {container} "Lists the widgets packed in a container."
group -until 8.6 {
    command {pack after} {sibling ?window options ...?} "The old form of pack -after."
    command {pack append} {container ?window options ...?} "The old form of pack -in."
    command {pack before} {sibling ?window options ...?} "The old form of pack -before."
    command {pack unpack} {window} "The old form of pack forget."
}

options grid {@spacing -column=index -columnspan=count -row=index -rowspan=count -sticky=sides}
options track {-minsize=distance -pad=distance -uniform=group -weight=number}
command grid {window ?window ...?} "Lays widgets out in rows and columns." -options @grid -mixed
command {grid anchor} {container ?anchor?} "Reads or sets where the grid lies in a larger container."
command {grid bbox} {container ?column row? ?column2 row2?} "Returns the place and size of cells."
command {grid columnconfigure} {container index ?options? | container index option} "Reads or sets how columns grow." -options @track
command {grid configure} {window ?window ...?} "Puts widgets into a grid, or moves them in it." -options @grid -mixed
command {grid content} {container ?options?} "Lists the widgets in a grid." -options {-column=index -row=index} -since 8.6
command {grid forget} {?window ...?} "Takes widgets out of the grid, and drops their options."
command {grid info} {window} "Returns a widget's grid options."
command {grid location} {container x y} "Returns the column and row at a point."
command {grid propagate} {container ?boolean?} "Reads or sets whether a container takes the size of its content."
command {grid remove} {?window ...?} "Takes widgets out of the grid, and remembers their options."
command {grid rowconfigure} {container index ?options? | container index option} "Reads or sets how rows grow." -options @track
command {grid size} {container} "Counts the columns and rows."
command {grid slaves} {container ?options?} "Lists the widgets in a grid." -options {-column=index -row=index}

options place {
    @anchor -bordermode==ignore|inside|outside -height=distance -in=container -relheight=fraction -relwidth=fraction
    -relx=fraction -rely=fraction -width=distance -x=distance -y=distance
}
command place {window ?options?} "Puts a widget at a given position." -options @place
command {place configure} {window ?options? | window option} "Reads or changes a widget's position." -options @place
command {place content} {container} "Lists the widgets placed in a container." -since 8.6
command {place forget} {window} "Takes a widget out of the layout."
command {place info} {window} "Returns a widget's placing options."
command {place slaves} {container} "Lists the widgets placed in a container."

command clipboard subcommand "Works with the clipboard."
command {clipboard append} {?options? data} "Adds data to the clipboard." -options {@display -format=name -type=name --}
command {clipboard clear} {?options?} "Empties the clipboard." -options @display
command {clipboard get} {?options?} "Returns what the clipboard holds." -options {@display -type=name}
command selection subcommand "Works with the selection."
command {selection clear} {?options? ?window?} "Leaves nothing selected." -options {@display -selection=name}
command {selection get} {?options? ?type?} "Returns what is selected." -options {@display -selection=name -type=name}
command {selection handle} {?options? window handler:command-prefix ?type? ?format?} \
    "Sets the command that supplies a window's selection." -options {-format=name -selection=name -type=name}
command {selection own} {?options? ?window? ?script?} "Claims the selection for a window, or names its owner." \
    -options {-command=script:global-script @display -selection=name}

options font {-family=name -overstrike=boolean -size=points -slant==italic|roman -underline=boolean -weight==bold|normal}
command font subcommand "Creates and measures fonts."
command {font actual} {font ?arg ...?} "Tells which font is really used for a description."
command {font configure} {name ?options? | name option} "Reads or changes a named font." -options @font
command {font create} {?name?} "Creates a named font." -options @font -mixed
command {font delete} {name ?name ...?} "Deletes named fonts."
command {font families} {?options?} "Lists the font families." -options @display
command {font measure} {font ?options? text} "Returns the width of a text in pixels." -options @display
command {font metrics} {font ?options?} "Returns a font's vertical measures." -options {-ascent -descent @display -fixed -linespace}
command {font names} {} "Lists the named fonts."

command image subcommand "Creates and inspects images."
command {image create} {type ?arg ...?} "Creates an image and its command."
command {image create bitmap} {?name:new-command?} "Creates an image of two colours." -mixed \
    -options {-background=color -data= -file=name:file -foreground=color -maskdata= -maskfile=name:file}
command {image create photo} {?name:new-command?} "Creates a full-colour image." -mixed \
    -options {-data= -file=name:file -format=name -gamma=number -height=pixels -metadata=dict@9.0 -palette= -width=pixels}
command {image delete} {?name ...?} "Deletes images."
command {image height} {name} "Returns an image's height in pixels."
command {image inuse} {name} "Tells whether a widget shows an image."
command {image names} {} "Lists the images."
command {image type} {name} "Tells what kind an image is."
command {image types} {} "Lists the kinds of image."
command {image width} {name} "Returns an image's width in pixels."

command option subcommand "Works with the database of default option values."
command {option add} {pattern value ?priority?} "Adds a default."
command {option clear} {} "Empties the database."
command {option get} {window name class} "Returns the default that applies to a window."
command {option readfile} {fileName:file ?priority?} "Adds the defaults in a file."

command tk subcommand "Reads and changes the state of Tk."
command {tk appname} {?name?} "Reads or sets the name under which send reaches this program."
command {tk caret} {window ?options? | window option} "Reads or sets where input methods take the cursor to be." \
    -options {-height=pixels -x=pixels -y=pixels}
command {tk inactive} {?options? ?=reset?} "Tells for how long the user has been idle." -options @display
command {tk scaling} {?options? ?factor?} "Reads or sets the number of pixels in a point." -options @display
command {tk useinputmethods} {?options? ?boolean?} "Reads or sets whether X input methods are used." -options @display
command {tk windowingsystem} {} "Returns x11, win32 or aqua."
group -since 8.6 {
    command {tk busy} {window ?options?} "Keeps pointer events from a window." -options -cursor=name
    command {tk busy busywindow} {window} "Names the window that covers a busy one." -since 9.0
    command {tk busy cget} {window option} "Returns an option of a busy window."
    command {tk busy configure} {window ?options? | window option} "Reads or changes a busy window's options." -options -cursor=name
    command {tk busy current} {?pattern?} "Lists the busy windows."
    command {tk busy forget} {window} "Lets a window have pointer events again."
    command {tk busy hold} {window ?options?} "Keeps pointer events from a window." -options -cursor=name
    command {tk busy status} {window} "Tells whether a window is busy."
    command {tk fontchooser} subcommand "Controls the dialog for choosing a font."
    command {tk fontchooser configure} {?options? | option} "Reads or changes the dialog's options." \
        -options {-command=:command-prefix -font=font -parent=window -title=text -visible=boolean}
    command {tk fontchooser hide} {} "Closes the dialog."
    command {tk fontchooser show} {} "Opens the dialog."
}
group -since 9.0 {
    command {tk print} {window} "Prints a canvas or a text widget."
    command {tk sysnotify} {title message} "Shows a notification on the desktop."
    command {tk systray} {subcommand ?arg ...?} "Manages an icon in the system tray."
}

# The dialogs for files take -command and -message on macOS alone.
options dialog {-command=:command-prefix -message=text -parent=window -title=text}
options fileDialog {
    @dialog -defaultextension=extension -filetypes=list -initialdir=folder -initialfile=name -typevariable=varName:global-variable
}
command tk_chooseColor {?options?} "Asks the user for a colour." -options {-initialcolor=color -parent=window -title=text}
command tk_chooseDirectory {?options?} "Asks the user for a folder." -options {@dialog -initialdir=folder -mustexist=boolean}
command tk_dialog {window title text bitmap default ?button ...?} "Shows a message with buttons, and tells which was pressed."
command tk_getOpenFile {?options?} "Asks the user for a file to open." -options {@fileDialog -multiple=boolean}
command tk_getSaveFile {?options?} "Asks the user where to save a file." -options {@fileDialog -confirmoverwrite=boolean}
command tk_messageBox {?options?} "Shows a message, and returns the name of the button that was pressed." -options {
    @dialog -default=button -detail=text -icon==error|info|question|warning
    -type==abortretryignore|ok|okcancel|retrycancel|yesno|yesnocancel
}
command tk_bisque {} "Switches to the light brown colours of early Tk."
command tk_focusFollowsMouse {} "Gives the keyboard to whichever widget the pointer enters."
command tk_focusNext {window} "Names the window that Tab would lead to."
command tk_focusPrev {window} "Names the window that Shift-Tab would lead to."
command tk_menuSetFocus {menu} "Gives a menu the keyboard, remembering which window had it."
command tk_optionMenu {pathName:new-command varName:global-variable value ?value ...?} "Creates a button with a menu of values."
command tk_popup {menu x y ?entry?} "Opens a menu at a point of the screen."
command tk_setPalette {background | name value ?name value ...?} "Changes the colours of all classic widgets."
command tk_textCopy {window} "Copies a text widget's selection to the clipboard."
command tk_textCut {window} "Moves a text widget's selection to the clipboard."
command tk_textPaste {window} "Inserts the clipboard into a text widget."
