:- module(hornparse_treebank,
          [ read_trees/2,               % +Source, -Trees
            read_trees/3,               % +Source, -Trees, +Options
            write_trees/2,              % +File, +Trees
            placed_trees/3,             % +Treebank, +Options, -Pairs
            treebank_items/3,           % +Treebank, +Options, -Items
            treebank_place/2            % +Treebank, -Place
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, foldl/5, maplist/3, partition/4]).
:- autoload(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [append/2, intersection/3, member/2, same_length/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../support/errors', [raise/2, raise/3, warn/2]).
:- use_module('../../support/options', [known_options/2]).
:- use_module('../../structures/treebank_trees', [must_be_tree/1, untagged_word/3]).
:- autoload(brackets, [bracket_items/3, salvaged_items/3, square_lines/2]).
:- autoload(tree_conventions, [convention/1, tree_conventions/2, usual_tree/3]).
:- use_module('../grammars/grammar_file', [bundled_file/2]).
:- autoload('../../text/saving', [write_atomically/2]).
:- use_module('../../text/reading', [read_lines/2, source_name/2]).
:- use_module(tree_text, [tree_brackets/2]).

/** <module> Treebanks: files and folders of bracketed trees

    ?- read_trees(text("( (NP (DT the) (NN meal)) )"), Trees).
    Trees = [tree('TOP', [tree('NP', [tree('DT', [the]), tree('NN', [meal])])])].

Each file is read in two steps. brackets.pl matches its brackets, and
tree_conventions.pl tells words from the lemmas, traces and remarks beside them.
*/

%!  read_trees(+Source, -Trees:list) is det.
%!  read_trees(+Source, -Trees:list, +Options) is det.
%
%   Source is a file, perhaps gzipped, a folder, the name of a bundled treebank,
%   `text(Text)`, a tree, or a list of these. The trees keep their traces and
%   function tags, but a root without a label is labelled `TOP`, and `-LRB-` and
%   `-RRB-` in words are round brackets again. Options:
%
%     - conventions(Names): those of convention/1 that the files follow. By
%       default they are told from each file, and a warning names them.
%     - skip_bad(true): leave out the trees that cannot be read, and warn with
%       their number
%
%   @error `input` if a tree cannot be read, or a file has only comments.

read_trees(Source, Trees) :-
    read_trees(Source, Trees, []).

read_trees(Source, Trees, Options) :-
    known_options(Options, [conventions, skip_bad]),
    placed_trees(Source, Options, Pairs),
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

%!  placed_trees(+Treebank, +Options, -Pairs:list) is det.
%
%   As read_trees/3, with pairs Place-Tree for messages. With the option
%   tagged(true), a tree is also bad if one of its words has no tag of its own.

placed_trees(Treebank, Options, Pairs) :-
    ( memberchk(skip_bad(Skip), Options) -> true ; Skip = false ),
    (   memberchk(Skip, [true, false])
    ->  treebank_items(Treebank, [keep_bad(Skip)|Options], Items)
    ;   raise(usage, bad_value(skip_bad, Skip, 'true or false'))
    ),
    convlist(placed_tree(Options), Items, All),
    partition(is_bad, All, Bad, Pairs),
    (   Bad = [Place-bad(Problem)|_]
    ->  (   ( Skip == false ; Pairs == [] )
        ->  raise(input, Problem, Place)
        ;   maplist(length, [Bad, All], [Count, Total]),
            warn(skipped_trees(Count, Total, Problem), Place)
        )
    ;   true
    ).

placed_tree(Options, item(Place, _, Tree), Place-Checked) :-
    Tree \== blank,
    (   memberchk(tagged(true), Options),
        untagged_word(Tree, Word, Label)
    ->  Checked = bad(untagged_word(Word, Label))
    ;   Checked = Tree
    ).

is_bad(_-bad(_)).

%!  treebank_items(+Treebank, +Options, -Items:list) is det.
%
%   Items are those of bracket_items/3 for all of Treebank, with their trees in
%   the usual form. Options, beside conventions(Names):
%
%     - among(Names): assume no conventions but these, where they show
%     - keep_bad(true): a tree that cannot be read is an item with bad(Problem)
%     - square(true): a file may also have square brackets without labels
%     - quiet(true): do not say what was assumed

treebank_items(Treebank, Options, Items) :-
    forall(member(conventions(Names), Options), must_be_conventions(Names)),
    phrase(parts(Treebank), Parts),
    foldl(part_items(Options), Parts, Lists, Notes, []),
    append(Lists, All),
    (   memberchk(no_trees-Place, Notes),
        \+ ( member(item(_, _, Tree), All), Tree \== blank )
    ->  raise(input, no_trees, Place)
    ;   memberchk(quiet(true), Options)
    ->  true
    ;   sort(1, @<, Notes, Distinct),   % a folder's files are mostly alike
        forall(member(Note-Place, Distinct), warn(Note, Place))
    ),
    Items = All.

must_be_conventions(Names) :-
    findall(Name, convention(Name), Known),
    (   is_list(Names),
        ground(Names)
    ->  forall(( member(Name, Names), \+ convention(Name) ),
               raise(usage, unknown(convention, Name, Known)))
    ;   raise(usage, bad_value(conventions, Names, 'a list of names'))
    ).

%   A part is a tree that was given as a term, or a source for read_lines/2.

parts(Given) -->
    (   { is_list(Given) }
    ->  foldl(parts, Given)
    ;   { subsumes_term(tree(_, _), Given) }
    ->  { must_be_tree(Given) },
        [Given]
    ;   { treebank_sources(Given, Sources) },
        foldl(part, Sources)
    ).

part(Source) -->
    [Source].

%   part_items(+Options, +Part, -Items)// gives the warnings, as Problem-Place.

part_items(_, tree(Label, Children), [item(nowhere, none, tree(Label, Children))]) -->
    !.
part_items(Options, Source, Items) -->
    { source_name(Source, Name),
      read_lines(Source, Lines),
      written_items(Lines, Name, Options, Written),
      convlist(item_tree, Written, Trees)
    },
    (   { \+ ( member(item(_, _, Tree), Written), Tree \== blank ),
          \+ same_length(Lines, Written)
        }
    ->  [no_trees-file(Name)]
    ;   []
    ),
    conventions(Options, Trees, Name, Names),
    { Names == [] -> Items = Written ; convlist(usual_item(Names, Options), Written, Items) }.

written_items(Written, Name, Options, Items) :-
    (   memberchk(square(true), Options),
        square_lines(Written, Round)
    ->  Lines = Round
    ;   Lines = Written
    ),
    Fault = error(hornparse(input, _), _),
    catch(bracket_items(Lines, Name, Items),
          Fault,
          (   memberchk(keep_bad(true), Options),
              salvaged_items(Lines, Name, Items),
              memberchk(item(_, _, tree(_, _)), Items)
          ->  true
          ;   throw(Fault)
          )).

item_tree(item(_, _, Tree), Tree) :-
    Tree = tree(_, _).

conventions(Options, Trees, File, Names) -->
    (   { memberchk(conventions(Given), Options) }
    ->  { Names = Given }
    ;   { tree_conventions(Trees, Shown) },
        (   { memberchk(among(Allowed), Options) }
        ->  { intersection(Shown, Allowed, Names) }
        ;   { Names = Shown },
            ( { Names == [] } -> [] ; [assumed_conventions(Names)-file(File)] )
        )
    ).

usual_item(Names, Options, item(Place, Last, Written), item(Place, Last, Tree)) :-
    (   Written = tree(_, _)
    ->  usual_tree(Names, Written, Tree),
        Tree \== none,
        (   Tree = bad(Problem),
            \+ memberchk(keep_bad(true), Options)
        ->  raise(input, Problem, Place)
        ;   true
        )
    ;   Tree = Written
    ).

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
