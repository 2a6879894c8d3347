:- module(hornparse_file_names,
          [ file_title/2,               % +Path, -Title
            without_folder/2            % +Message, -Text
          ]).
:- use_module(library(lists), [append/3, last/2]).

/** <module> A page is passed on to others, so it names files without their folders */

%!  file_title(+Path, -Title:string) is det.
%
%   Title is the last part of Path, or "" for a grammar that was given as text.

file_title(Path, Title) :-
    split_string(Path, "/\\", "", Parts),
    last(Parts, Name),
    ( Name == "<text>" -> Title = "" ; Title = Name ).

%!  without_folder(+Message, -Text:string) is det.
%
%   Text is Message without the folder of the `file:line:` that it begins with.

without_folder(Message, Text) :-
    split_string(Message, ":", "", Fields),
    (   append(Drive, [Path, Line, Next|Rest], Fields),
        ( Drive = [] ; Drive = [Letter], string_length(Letter, 1) ),
        Line \== "",
        split_string(Line, "", "0123456789", [""])
    ->  split_string(Path, "/\\", "", Parts),
        last(Parts, Name),
        atomic_list_concat([Name, Line, Next|Rest], :, Atom),
        atom_string(Atom, Text)
    ;   text_to_string(Message, Text)
    ).
