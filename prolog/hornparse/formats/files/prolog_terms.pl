:- module(hornparse_prolog_terms,
          [ prolog_terms/3,             % +Lines, +Name, -Terms
            with_operators/2,           % -Module, :Goal
            read_terms/5,               % +Lines, +Name, +Module, :Directive, -Terms
            plain_directive/3           % +Directive, +Module, +Place
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- autoload(library(terms), [mapsubterms/3]).
:- use_module('../../support/errors', [raise/3, warn/2]).
:- use_module('../../support/limits', [within_limit/3]).
:- use_module('../../text/reading', [replaced/3]).
:- use_module('../../support/module_pool', [take_module/1, return_module/1]).

/** <module> A Prolog file read as data

    ?- prolog_terms([":- op(700, xfx, likes).", "owl likes vole."], demo, Terms).
    Terms = [likes(owl, vole)-file(demo, 2, 1)].
*/

:- meta_predicate with_operators(-, 0), read_terms(+, +, +, 4, -).

%!  prolog_terms(+Lines:list(string), +Name, -Terms:list) is det.
%
%   Terms are pairs Clause-Place. No directive runs. Operators that the file
%   declares hold while it is read, other declarations are passed over, and
%   any other directive is passed over with a warning.
%
%   @error `grammar` on a syntax error.

prolog_terms(Lines, Name, Terms) :-
    with_operators(Module, read_terms(Lines, Name, Module, passed_over(Module), Terms)).

passed_over(Module, Directive, Place, Terms, Terms) :-
    plain_directive(Directive, Module, Place).

%!  with_operators(-Module:atom, :Goal) is semidet.
%
%   Call Goal once. Operators that it declares in Module end with it.

with_operators(Module, Goal) :-
    setup_call_cleanup(take_module(Module),
                       once(Goal),
                       ( forget_operators(Module), return_module(Module) )).

%!  read_terms(+Lines, +Name, +Module, :Directive, -Terms:list) is det.
%
%   As prolog_terms/3, with the operators of Module. For each directive, the
%   nonterminal call(Directive, Goal, Place) gives what stands in its place.

read_terms(Lines, Name, Module, Directive, Terms) :-
    foldl(check_nesting(Name), Lines, 1-0, _),
    Fault = error(hornparse(grammar, prolog_syntax(_)), _),
    catch(lines_terms(Lines, Name, Module-Directive, Terms), Fault, true),
    (   nonvar(Terms)
    ->  true
    ;   maplist(straightened, Lines, Plain),
        Plain \== Lines
    ->  lines_terms(Plain, Name, Module-Directive, Terms)
    ;   throw(Fault)
    ).

%   Slides have typeset arrows and quotes, which Prolog's reader rejects.

straightened(Line, Plain) :-
    foldl(replaced, ['→'-'-->', '⟶'-'-->', '‘'-'\'', '’'-'\'', '“'-'"', '”'-'"'],
          Line, Atom),
    atom_string(Atom, Plain).

lines_terms(Lines, Name, Module-Directive, Terms) :-
    foldl(line_start, Lines, StartList, 0, _),
    Starts =.. [starts|StartList],
    with_output_to(string(Text), forall(member(Line, Lines), writeln(Line))),
    setup_call_cleanup(open_string(Text, In),
                       terms(reader(In, Module, Name, Starts), Directive, Terms),
                       close(In)).

line_start(Line, Start, Start, Next) :-
    string_length(Line, Length),
    Next is Start + Length + 1.

terms(Reader, Handler, Terms) :-
    next_term(Reader, Term, Place),
    (   Term == end_of_file
    ->  Terms = []
    ;   nonvar(Term),
        ( Term = (:- Directive) ; Term = (?- Directive) )
    ->  call(Handler, Directive, Place, Terms, Terms1),
        terms(Reader, Handler, Terms1)
    ;   Terms = [Term-Place|Terms1],
        terms(Reader, Handler, Terms1)
    ).

reading_options(Module, Position, Quotations,
                [ module(Module), term_position(Position),
                  double_quotes(string), quasi_quotations(Quotations)
                ]).

next_term(Reader, Term, Place) :-
    Reader = reader(In, Module, _, _),
    reading_options(Module, Position, Quotations, Options),
    catch(read_term(In, Read, Options),
          error(syntax_error(Cause), stream(_, Line, _, Offset)),
          ( place(Reader, Line, Offset, At),
            raise(grammar, prolog_syntax(Cause), At)
          )),
    stream_position_data(line_count, Position, Line),
    stream_position_data(char_count, Position, Offset),
    place(Reader, Line, Offset, Place),
    (   Quotations \== []
    ->  raise(grammar, prolog_syntax(quasi_quotation), Place)
    ;   sub_term(Part, Read),
        without_brackets(Part, _)
    ->  mapsubterms(without_brackets, Read, Term)
    ;   Term = Read
    ).

%   As a head or a goal, `demo()` is `demo`.

without_brackets(Term, Name) :-
    compound(Term),
    compound_name_arity(Term, Name, 0).

%   read_term/3 recurses on the C stack, so depth is measured before it runs.

check_nesting(Name, Line, Number-Depth0, Next-Depth) :-
    Next is Number + 1,
    split_string(Line, "([{", "", Opens),
    split_string(Line, ")]}", "", Closes),
    length(Opens, Opened),
    length(Closes, Closed),
    Depth is max(0, Depth0 + Opened - Closed),
    (   Depth0 + Opened > 100
    ->  string_codes(Line, Codes),
        foldl(deepest, Codes, Depth0-0, _-Deepest),
        within_limit(nesting, Deepest, file(Name, Number))
    ;   true
    ).

deepest(Code, Depth0-Most0, Depth-Most) :-
    (   memberchk(Code, `([{`)
    ->  Depth is Depth0 + 1
    ;   memberchk(Code, `)]}`)
    ->  Depth is Depth0 - 1
    ;   Depth = Depth0
    ),
    Most is max(Most0, Depth).

place(reader(_, _, Name, Starts), Line0, Offset, file(Name, Line, Column)) :-
    functor(Starts, _, Count),
    Line is max(1, min(Line0, Count)),
    (   Count > 0
    ->  arg(Line, Starts, Start),
        Column is max(1, Offset - Start + 1)
    ;   Column = 1
    ).

%!  plain_directive(+Directive, +Module, +Place) is det.
%
%   Declare the operators of Directive in Module, or pass it over.

plain_directive(Directive, Module, Place) :-
    (   var(Directive)
    ->  true
    ;   Directive = op(Priority, Type, Names)
    ->  (   ( atom(Names) ; is_list(Names), maplist(atom, Names) ),
            catch(op(Priority, Type, Module:Names), error(_, _), fail)
        ->  true
        ;   raise(grammar, prolog_syntax(bad_operator_declaration), Place)
        )
    ;   Directive = module(_, Exports),
        is_list(Exports)
    ->  forall(( member(Export, Exports), subsumes_term(op(_, _, _), Export) ),
               plain_directive(Export, Module, Place))
    ;   callable(Directive),
        functor(Directive, Name, _),
        declaration(Name)
    ->  true
    ;   warn(directive_ignored(Directive), Place)
    ).

declaration(discontiguous).
declaration(dynamic).
declaration(encoding).
declaration(meta_predicate).
declaration(multifile).
declaration(set_prolog_flag).
declaration(style_check).
declaration(table).
declaration(use_module).

%   Local operators shadow the system's, so each is set back to that one.

forget_operators(Module) :-
    findall(Type-Name,
            ( current_op(Priority, Type, Module:Name),
              \+ current_op(Priority, Type, system:Name)
            ),
            Declared),
    forall(member(Type-Name, Declared), op(0, Type, Module:Name)),
    forall(( current_op(Priority, Type, system:Name),
             \+ current_op(Priority, Type, Module:Name)
           ),
           op(Priority, Type, Module:Name)).
