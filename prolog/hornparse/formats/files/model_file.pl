:- module(hornparse_model_file,
          [ write_model_file/4,         % +File, +Kind, +Version, +Terms
            model_text/4,               % +Kind, +Version, +Terms, -Text
            read_model_file/5,          % +Source, +Supported, -Kind, -Version, -Terms
            model_file_kind/2           % +Source, -Kind
          ]).
:- autoload(library(lists), [member/2]).
:- autoload(library(pairs), [pairs_keys/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../text/reading', [read_lines/3, first_bytes/3, source_name/2]).
:- autoload('../../text/saving', [write_atomically/2]).

/** <module> The container of everything that Hornparse saves

Models and saved suite runs are UTF-8 text, one ground term a line:

    hornparse_model(Kind, Version).
    ...
    end_of_model(NumberOfTerms).

They are read as data and never consulted. Each Kind numbers its own
versions. The last line shows that the file is whole.
*/

%!  write_model_file(+File, +Kind, +Version:integer, +Terms:list) is det.
%
%   Save Terms atomically.

write_model_file(File, Kind, Version, Terms) :-
    write_atomically(File, write_model(Kind, Version, Terms)).

%!  model_text(+Kind, +Version:integer, +Terms:list, -Text:string) is det.
%
%   Text is what write_model_file/4 writes; `text(Text)` reads it back.

model_text(Kind, Version, Terms, Text) :-
    with_output_to(string(Text),
                   write_model(Kind, Version, Terms, current_output)).

write_model(Kind, Version, Terms, Out) :-
    length(Terms, Count),
    write_line(Out, hornparse_model(Kind, Version)),
    forall(member(Term, Terms), write_line(Out, Term)),
    write_line(Out, end_of_model(Count)).

write_line(Out, Term) :-
    write_term(Out, Term,
               [quoted(true), ignore_ops(true), fullstop(true), nl(true)]).

%!  read_model_file(+Source, +Supported:list, -Kind, -Version, -Terms) is det.
%
%   Supported has a pair Kind-NewestVersion for each kind that the caller
%   takes. The caller checks the shape of Terms, and migrates old versions.
%
%   @error `model` if the file is foreign, truncated, damaged or too new.

read_model_file(Source, Supported, Kind, Version, Terms) :-
    source_name(Source, Name),
    (   model_file_kind(Source, _)
    ->  true
    ;   raise(model, not_a_model, file(Name))
    ),
    catch(read_lines(Source, [First|Lines], [compose(false)]),
          error(hornparse(input, _), _),
          raise(model, truncated_model, file(Name))),
    (   line_term(First, hornparse_model(Kind0, Version0)),
        integer(Version0)
    ->  check_supported(Kind0, Version0, Supported, Name)
    ;   raise(model, damaged_model, file(Name, 1))
    ),
    body_terms(Lines, 0, Name, Terms0),
    Kind-Version-Terms = Kind0-Version0-Terms0.

check_supported(Kind, Version, Supported, Name) :-
    (   memberchk(Kind-Newest, Supported)
    ->  (   between(1, Newest, Version)
        ->  true
        ;   raise(model, model_version(Version, Newest), file(Name))
        )
    ;   pairs_keys(Supported, Kinds),
        raise(model, model_kind(Kind, Kinds), file(Name))
    ).

body_terms([], _, Name, _) :-
    raise(model, truncated_model, file(Name)).
body_terms([Line|Lines], Count, Name, Terms) :-
    (   line_term(Line, Term),
        Term \= end_of_model(_)
    ->  Terms = [Term|Terms1],
        Count1 is Count + 1,
        body_terms(Lines, Count1, Name, Terms1)
    ;   line_term(Line, end_of_model(Count)),
        forall(member(After, Lines), split_string(After, "", " \t", [""]))
    ->  Terms = []
    ;   Lines == [],
        \+ line_term(Line, _)
    ->  raise(model, truncated_model, file(Name))
    ;   Number is Count + 2,
        raise(model, damaged_model, file(Name, Number))
    ).

line_term(Line, Term) :-
    catch(term_string(Read, Line,
                      [double_quotes(string), quasi_quotations([])]),
          error(syntax_error(_), _),
          fail),
    Read \== end_of_file,
    ground(Read),
    Term = Read.

%!  model_file_kind(+Source, -Kind:atom) is semidet.
%
%   Source begins as a saved file of Kind does. Only its start is read.

model_file_kind(Source, Kind) :-
    (   ( Source = text(Start) ; Source = text(Start, _) )
    ->  true
    ;   first_bytes(Source, 100, Start)
    ),
    once(sub_string(Start, Length, _, _, ",")),
    sub_string(Start, 0, Length, _, Head),
    string_codes(Head, Codes),
    findall(Code, ( member(Code, Codes), between(0'!, 0'~, Code) ), Visible),
    split_string(Visible, "(", "", ["hornparse_model", Name]),   % in UTF-16 too
    atom_string(Kind, Name).
