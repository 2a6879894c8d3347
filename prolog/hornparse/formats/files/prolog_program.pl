:- module(hornparse_prolog_program,
          [ program_terms/5             % +Lines, +Name, +Options, -Terms, -Declarations
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module('../../support/errors', [raise/3, warn/2]).
:- use_module('../../text/reading', [read_lines/2]).
:- use_module(prolog_terms, [plain_directive/3, read_terms/5, with_operators/2]).
:- autoload(program_units, [joined_units/2]).

/** <module> A Prolog program with the files that it loads, read as data

The directives that say what the program _is_ are followed: those that load a
file, and those that declare operators, flags of the reader, and dynamic or
tabled predicates. None is run.

    ?- program_terms([":- dynamic seen/1.", "s --> [x]."], demo, [], Terms, Declared).
    Terms = [(s-->[x])-file(demo, 2, 1)],
    Declared = [dynamic(seen/1)].

While it is read, a file's state is

    file(Path, Chain, Loader)
    loader(Module, Folder, Loaded)

Path is `none` for text. Chain has the files that are open around it. Module has
the operators, Folder is where files may lie, or `anywhere`, and Loaded is a trie
of the files so far.
*/

%!  program_terms(+Lines, +Name, +Options, -Terms:list, -Declarations:list) is det.
%
%   Terms are pairs Clause-Place, in the order in which Prolog would load them.
%   The options are path(File), where Lines have come from, and trust(true),
%   which lets the program load files outside its own folder. A declaration is
%
%     - op(Priority, Type, Name)
%     - dynamic(Name/Arity) or table(Name/Arity)
%     - library(Library), for a library that is imported
%     - module(Name), for a module of the user's own
%     - double_quotes(Kind), if the flag is set. Terms keep their strings.
%
%   @error `grammar` for a file that lies outside.

program_terms(Lines, Name, Options, Terms, Declarations) :-
    (   memberchk(path(Given), Options)
    ->  real_path(Given, Path),
        file_directory_name(Path, Own)
    ;   Path-Own = none-none
    ),
    ( memberchk(trust(true), Options) -> Folder = anywhere ; Folder = Own ),
    trie_new(Loaded),
    trie_insert(Loaded, Path, main),
    with_operators(Module,
                   file_items(Lines, Name, file(Path, [], loader(Module, Folder, Loaded)),
                              Items)),
    (   memberchk(unit(_), Items)
    ->  joined_units(Items, Flat)
    ;   Flat = Items
    ),
    partition(is_term, Flat, Terms, Declared),
    findall(Declaration, member(declared(Declaration), Declared), All),
    list_to_set(All, Declarations).

is_term(_-_).

%   An item is Clause-Place, declared(Declaration), exports(Indicators), or
%   unit(Items) for a file that is consulted.

file_items(Lines0, Name, File, Items) :-
    (   Lines0 = [First|Rest],
        sub_string(First, 0, _, _, "#!")        % a script's first line
    ->  Lines = [""|Rest]
    ;   Lines = Lines0
    ),
    File = file(_, _, loader(Module, _, _)),
    read_terms(Lines, Name, Module, directive(File), Items).

directive(File, Directive, Place) -->
    (   { var(Directive) }
    ->  []
    ;   { Directive = (First, Second),
          once(( nonvar(First), ( loads(First, _, _) ; declares(First, _) ) ))
        }
    ->  directive(File, First, Place),
        directive(File, Second, Place)
    ;   { loads(Directive, How, Specs) }
    ->  { is_list(Specs) -> List = Specs ; List = [Specs] },
        foldl(load(How, File, Place), List)
    ;   { Directive = initialization(Goal),
          nonvar(Goal),
          loads(Goal, _, _)
        }
    ->  directive(File, Goal, Place)
    ;   { File = file(_, _, loader(Module, _, _)),
          plain_directive(Directive, Module, Place),
          findall(Item, declares(Directive, Item), Items)
        },
        items(Items)
    ).

items(Items, List, Rest) :-
    append(Items, Rest, List).

loads([Spec|Specs], consult, [Spec|Specs]).
loads(consult(Specs), consult, Specs).
loads(reconsult(Specs), consult, Specs).
loads(ensure_loaded(Specs), consult, Specs).
loads(load_files(Specs, _), consult, Specs).
loads(load_files(Specs), consult, Specs).
loads(use_module(Specs), consult, Specs).
loads(use_module(Specs, _), consult, Specs).
loads(reexport(Specs), consult, Specs).
loads(include(Specs), include, Specs).

declares(op(Priority, Type, Names), declared(op(Priority, Type, Name))) :-
    ( is_list(Names) -> member(Name, Names) ; Name = Names ).
declares(module(Name, Exports), Item) :-
    is_list(Exports),
    (   atom(Name),
        Item = declared(module(Name))
    ;   findall(Indicator, indicator(Exports, Indicator), Indicators),
        Item = exports(Indicators)
    ;   member(Export, Exports),
        subsumes_term(op(_, _, _), Export),
        declares(Export, Item)
    ).
declares(dynamic(Specs), declared(dynamic(Indicator))) :-
    indicator(Specs, Indicator).
declares(multifile(Specs), declared(multifile(Indicator))) :-
    indicator(Specs, Indicator).
declares(table(Specs), declared(table(Indicator))) :-
    indicator(Specs, Indicator).
declares(set_prolog_flag(Flag, Kind), declared(double_quotes(Kind))) :-
    Flag == double_quotes,
    atom(Kind).

indicator(Specs, Indicator) :-
    nonvar(Specs),
    (   ( Specs = (First, Rest) ; Specs = [First|Rest] )
    ->  ( indicator(First, Indicator) ; indicator(Rest, Indicator) )
    ;   ( Specs = Name/Count, More = 0 ; Specs = Name//Count, More = 2 ),
        atom(Name),
        integer(Count),
        between(0, 200, Count)
    ->  Arity is Count + More,
        Indicator = Name/Arity
    ).

load(How, File, Place, Spec) -->
    (   { subsumes_term(library(_), Spec), ground(Spec) }
    ->  [declared(Spec)],
        { findall(Operator, library_operator(Spec, Operator), Operators) },
        foldl(imported(File, Place), Operators)
    ;   { located(Spec, File, Place, Path) }
    ->  { File = file(Here, Chain, Loader),
          Loader = loader(_, _, Loaded)
        },
        (   { memberchk(Path, [Here|Chain])
            ; How == consult,
              trie_lookup(Loaded, Path, Where),
              Where \== Place           % the same place when a file is read again
            }
        ->  []
        ;   { trie_update(Loaded, Path, Place),
              shown_name(Path, Here, Place, Name),
              read_lines(Path, Lines),
              file_items(Lines, Name, file(Path, [Here|Chain], Loader), Items)
            },
            ( { How == include } -> items(Items) ; [unit(Items)] )
        )
    ;   { warn(file_not_found(Spec), Place) }
    ).

imported(File, Place, Operator) -->
    directive(File, Operator, Place).

%   Only the first term of a library is read, and only of one that can be imported.

library_operator(library(Library), Operator) :-
    \+ ( format(atom(Text), '~w', [Library]),
         ( sub_atom(Text, _, _, _, '..') ; is_absolute_file_name(Text) )
       ),
    catch(absolute_file_name(library(Library), Path,
                             [file_type(prolog), access(read), file_errors(fail)]),
          error(_, _),
          fail),
    setup_call_cleanup(open(Path, read, In, [encoding(utf8)]),
                       once(( between(1, 3, _),
                              read_term(In, Term, [syntax_errors(quiet)]),
                              Term = (:- module(_, Exports))
                            )),
                       close(In)),
    member(Operator, Exports),
    Operator = op(_, _, _).

%   Whether a file outside exists is not looked at, let alone told.

located(Spec, file(Here, _, loader(_, Folder, _)), Place, Path) :-
    ground(Spec),
    spec_text(Spec, Text),
    (   Folder == none
    ->  raise(grammar, file_outside(Spec), Place)
    ;   Here == none
    ->  working_directory(Base, Base)
    ;   file_directory_name(Here, Base)
    ),
    member(Ending, ['.pl', '.prolog', '']),
    atom_concat(Text, Ending, Relative),
    (   is_absolute_file_name(Relative)
    ->  Whole = Relative
    ;   atomic_list_concat([Base, /, Relative], Whole)
    ),
    real_path(Whole, Path),
    (   ( Folder == anywhere ; inside(Path, Folder) )
    ->  exists_file(Path)
    ;   raise(grammar, file_outside(Spec), Place)
    ),
    !.

spec_text(Spec, Text) :-
    (   Spec = Folder/Name
    ->  maplist(spec_text, [Folder, Name], Parts),
        atomic_list_concat(Parts, /, Text)
    ;   ( atom(Spec) ; string(Spec) ),
        atom_string(Text, Spec)
    ).

inside(Path, Folder) :-
    ( sub_atom(Folder, _, 1, 0, /) -> Prefix = Folder ; atom_concat(Folder, /, Prefix) ),
    sub_atom(Path, 0, _, _, Prefix).

%   A file is named as the one that loads it is, so that messages stay short.

shown_name(Path, Here, Place, Name) :-
    (   Here \== none,
        file_directory_name(Here, Folder),
        atom_concat(Folder, Below, Path),
        sub_atom(Below, 0, 1, _, /)
    ->  arg(1, Place, Loading),
        file_directory_name(Loading, Shown),
        (   Shown == '.'
        ->  sub_atom(Below, 1, _, 0, Name)
        ;   atom_concat(Shown, Below, Name)
        )
    ;   Name = Path
    ).

%   real_path(+File, -Path)
%
%   Path is absolute, with each symbolic link in it followed.

real_path(File, Path) :-
    absolute_file_name(File, Absolute),
    followed(Absolute, 40, Path).

followed(Absolute, Hops, Path) :-
    file_directory_name(Absolute, Folder),
    (   Folder == Absolute
    ->  Path = Absolute
    ;   followed(Folder, Hops, Real),
        file_base_name(Absolute, Base),
        absolute_file_name(Base, Here, [relative_to(Real)]),
        (   catch(read_link(Here, Link, _), error(_, _), fail)
        ->  Hops > 0,
            Left is Hops - 1,
            absolute_file_name(Link, Target, [relative_to(Real)]),
            followed(Target, Left, Path)
        ;   Path = Here
        )
    ).
