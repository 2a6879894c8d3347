:- module(hornparse_prolog_terms,
          [ prolog_terms/3              % +Lines, +Name, -Terms
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../../support/errors', [raise/3, warn/2]).
:- use_module('../../support/limits', [within_limit/3]).
:- use_module('../../text/reading', [replaced/3]).
:- use_module('../../support/module_pool', [take_module/1, return_module/1]).

/** <module> A Prolog file read as data */

%!  prolog_terms(+Lines:list(string), +Name, -Terms:list) is det.
%
%   Terms are pairs Clause-Place. No directive runs. Operators that the file
%   declares hold while it is read, other declarations are passed over, and
%   any other directive is passed over with a warning.
%
%   @error `grammar` on a syntax error.

prolog_terms(Lines, Name, Terms) :-
    foldl(check_nesting(Name), Lines, 1-0, _),
    Fault = error(hornparse(grammar, prolog_syntax(_)), _),
    catch(lines_terms(Lines, Name, Terms), Fault, true),
    (   nonvar(Terms)
    ->  true
    ;   maplist(straightened, Lines, Plain),
        Plain \== Lines
    ->  lines_terms(Plain, Name, Terms)
    ;   throw(Fault)
    ).

%   Slides have typeset arrows and quotes, which Prolog's reader rejects.

straightened(Line, Plain) :-
    foldl(replaced, ['→'-'-->', '⟶'-'-->', '‘'-'\'', '’'-'\'', '“'-'"', '”'-'"'],
          Line, Atom),
    atom_string(Atom, Plain).

lines_terms(Lines, Name, Terms) :-
    foldl(line_start, Lines, StartList, 0, _),
    Starts =.. [starts|StartList],
    with_output_to(string(Text), forall(member(Line, Lines), writeln(Line))),
    setup_call_cleanup(
        ( take_module(Module),
          open_string(Text, In)
        ),
        terms(reader(In, Module, Name, Starts), Terms),
        ( close(In),
          forget_operators(Module),
          return_module(Module)
        )).

line_start(Line, Start, Start, Next) :-
    string_length(Line, Length),
    Next is Start + Length + 1.

terms(Reader, Terms) :-
    next_term(Reader, Term, Place),
    (   Term == end_of_file
    ->  Terms = []
    ;   nonvar(Term),
        ( Term = (:- Directive) ; Term = (?- Directive) )
    ->  directive(Directive, Reader, Place),
        terms(Reader, Terms)
    ;   Terms = [Term-Place|Terms1],
        terms(Reader, Terms1)
    ).

next_term(Reader, Term, Place) :-
    Reader = reader(In, Module, _, _),
    catch(read_term(In, Term,
                    [ module(Module), term_position(Position),
                      double_quotes(string), quasi_quotations(Quotations)
                    ]),
          error(syntax_error(Cause), stream(_, Line, _, Offset)),
          ( place(Reader, Line, Offset, At),
            raise(grammar, prolog_syntax(Cause), At)
          )),
    stream_position_data(line_count, Position, Line),
    stream_position_data(char_count, Position, Offset),
    place(Reader, Line, Offset, Place),
    (   Quotations \== []
    ->  raise(grammar, prolog_syntax(quasi_quotation), Place)
    ;   sub_term(Part, Term),
        compound(Part),
        compound_name_arity(Part, _, 0)
    ->  raise(grammar, prolog_syntax(empty_brackets), Place)
    ;   true
    ).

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

directive(Directive, Reader, Place) :-
    (   var(Directive)
    ->  true
    ;   Directive = op(Priority, Type, Names)
    ->  Reader = reader(_, Module, _, _),
        (   ( atom(Names) ; is_list(Names), maplist(atom, Names) ),
            catch(op(Priority, Type, Module:Names), error(_, _), fail)
        ->  true
        ;   raise(grammar, prolog_syntax(bad_operator_declaration), Place)
        )
    ;   Directive = module(_, Exports),
        is_list(Exports)
    ->  forall(( member(Export, Exports), subsumes_term(op(_, _, _), Export) ),
               directive(Export, Reader, Place))
    ;   callable(Directive),
        functor(Directive, Name, _),
        declaration(Name)
    ->  true
    ;   warn(directive_ignored(Directive), Place)
    ).

declaration(discontiguous).
declaration(dynamic).
declaration(encoding).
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
