:- module(hornparse_treebank,
          [ read_trees/2,               % +Source, -Trees
            write_trees/2,              % +File, +Trees
            placed_trees/2,             % +Treebank, -Pairs
            treebank_items/3,           % +Treebank, +Options, -Items
            treebank_place/2            % +Treebank, -Place
          ]).
:- use_module(library(apply), [foldl/4]).
:- autoload(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../support/errors', [raise/2, raise/3]).
:- use_module('../../structures/treebank_trees', [must_be_tree/1]).
:- autoload(brackets, [bracket_items/3, square_lines/2]).
:- use_module('../grammars/grammar_file', [bundled_file/2]).
:- autoload('../../text/saving', [write_atomically/2]).
:- use_module('../../text/reading', [read_lines/2, source_name/2]).
:- use_module(tree_text, [tree_brackets/2]).

/** <module> Treebanks: files and folders of bracketed trees */

%!  read_trees(+Source, -Trees:list) is det.
%
%   Source is a file, perhaps gzipped, a folder, the name of a bundled treebank,
%   `text(Text)`, a tree, or a list of these. The trees are as written, with
%   traces and function tags, but a root without a label is labelled `TOP`, and
%   `-LRB-` and `-RRB-` in words are round brackets again.

read_trees(Source, Trees) :-
    placed_trees(Source, Pairs),
    pairs_values(Pairs, Trees).

%!  write_trees(+File, +Trees:list) is det.
%
%   Save Trees atomically, one a line, gzipped if File ends in `.gz`.

write_trees(File, Given) :-
    read_trees(Given, Trees),
    write_atomically(File, write_lines(Trees)).

write_lines(Trees, Out) :-
    forall(member(Tree, Trees),
           ( tree_brackets(Tree, Text),
             format(Out, '~w~n', [Text])
           )).

%!  placed_trees(+Treebank, -Pairs:list) is det.
%
%   As read_trees/2, with pairs Place-Tree for messages.

placed_trees(Treebank, Pairs) :-
    treebank_items(Treebank, [], Items),
    foldl(placed_tree, Items, Pairs, []).

placed_tree(item(Place, _, Tree)) -->
    (   { Tree == blank }
    ->  []
    ;   [Place-Tree]
    ).

%!  treebank_items(+Treebank, +Options, -Items:list) is det.
%
%   Items are those of bracket_items/3 for all of Treebank. With the option
%   square(true), a file may also have square brackets without labels.

treebank_items(Treebank, Options, Items) :-
    items(Options, Treebank, Items0, []),
    Items = Items0.

items(Options, Given) -->
    (   { is_list(Given) }
    ->  foldl(items(Options), Given)
    ;   { subsumes_term(tree(_, _), Given) }
    ->  { must_be_tree(Given) },
        [item(nowhere, none, Given)]
    ;   { treebank_sources(Given, Sources) },
        foldl(source_items(Options), Sources)
    ).

source_items(Options, Source, Items, Rest) :-
    read_lines(Source, Written),
    (   memberchk(square(true), Options),
        square_lines(Written, Round)
    ->  Lines = Round
    ;   Lines = Written
    ),
    source_name(Source, Name),
    bracket_items(Lines, Name, Own),
    append(Own, Rest, Items).

%!  treebank_place(+Treebank, -Place) is det.
%
%   Place names Treebank in a message, if it is one file or folder.

treebank_place(Treebank, Place) :-
    (   ( Treebank = [Name] ; Treebank = Name ),
        Name \== [],
        atomic(Name)
    ->  Place = file(Name)
    ;   Place = nowhere
    ).

%   The sources of a folder are its files at any depth in the order of their
%   names, but for hidden ones, a README and a LICENSE.

treebank_sources(Given, Sources) :-
    (   \+ ( ground(Given), source_shape(Given) )
    ->  raise(usage, bad_value(treebank, Given, 'a file name or text(Text)'))
    ;   compound(Given)
    ->  Sources = [Given]
    ;   catch(exists_directory(Given), error(_, _), fail)
    ->  findall(File, folder_file(Given, [], File), Sources),
        (   Sources == []
        ->  raise(input, empty_folder, file(Given))
        ;   true
        )
    ;   \+ catch(exists_file(Given), error(_, _), fail),
        atom_string(Name, Given),
        bundled_file(Name, File)
    ->  Sources = [File]
    ;   Sources = [Given]
    ).

source_shape(text(_)).
source_shape(text(_, _)).
source_shape(bytes(_, _, _)).
source_shape(Name) :- atomic(Name).

%   Above are the folders on the way down, to which a link must not lead back.

folder_file(Folder, Above, File) :-
    \+ ( member(Outer, Above), same_file(Outer, Folder) ),
    directory_files(Folder, Unsorted),
    sort(Unsorted, Entries),
    member(Entry, Entries),
    upcase_atom(Entry, Upper),
    \+ ( member(Prefix, ['.', 'README', 'LICENSE', 'LICENCE']),
         sub_atom(Upper, 0, _, _, Prefix)
       ),
    directory_file_path(Folder, Entry, Path),
    (   exists_directory(Path)
    ->  folder_file(Path, [Folder|Above], File)
    ;   File = Path
    ).
