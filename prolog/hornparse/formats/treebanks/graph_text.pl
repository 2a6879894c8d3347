:- module(hornparse_graph_text,
          [ write_graphs/2,             % +File, +Graphs
            graph_conllu/2,             % +Graph, -Text
            numbered_conllu/3,          % +Graph, +Number, -Text
            graph_term_text/2,          % +Graph, -Text
            lin_table/2                 % +Graph, -Text
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../structures/dependency_graph',
              [graph_words/2, must_be_graph/1, named_graph/3, token_field/3]).
:- autoload(library(aggregate), [aggregate_all/3]).
:- autoload('../../text/columns', [table_text/3]).
:- autoload('../../text/saving', [write_atomically/2]).

/** <module> Dependency graphs as CoNLL-U, as a term and as Lin's table */

%!  write_graphs(+File, +Graphs:list) is det.
%
%   Save Graphs as CoNLL-U, gzipped if File ends in `.gz`. The parses of a model of
%   Universal Dependencies that have no `sent_id` get their number as one.

write_graphs(File, Graphs) :-
    (   is_list(Graphs)
    ->  write_atomically(File, write_all(Graphs))
    ;   raise(usage, bad_value(graphs, Graphs, 'a list'))
    ).

write_all(Graphs, Out) :-
    forall(nth1(Number, Graphs, Graph), write_graph(Out, Graph, Number)).

%!  graph_conllu(+Graph, -Text:string) is det.
%
%   Text is Graph in CoNLL-U, with the blank line that ends a sentence. If Graph needs
%   a `sent_id`, it gets a digest of its words, so that such texts can be joined.
%
%   @error `usage` if a column has a tab or a line break.

graph_conllu(Graph, Text) :-
    must_be_graph(Graph),
    graph_words(Graph, Words),
    variant_sha1(Words, Digest),
    sub_atom(Digest, 0, 12, _, Name),
    with_output_to(string(Text), write_named(current_output, Graph, Name)).

%!  numbered_conllu(+Graph, +Number:integer, -Text:string) is det.
%
%   Text is what write_graphs/2 writes for Graph as the sentence with this Number.

numbered_conllu(Graph, Number, Text) :-
    with_output_to(string(Text), write_graph(current_output, Graph, Number)).

write_graph(Out, Graph, Number) :-
    must_be_graph(Graph),
    write_named(Out, Graph, Number).

write_named(Out, Graph, Name) :-
    named_graph(Graph, Name, graph(Tokens, Extras)),
    write_lines(Tokens, Extras, Out),
    nl(Out).

write_lines([], Extras, Out) :-
    forall(member(line(_, Text), Extras), format(Out, '~w~n', [Text])).
write_lines([Token|Tokens], Extras0, Out) :-
    (   Extras0 = [line(Before, Text)|Extras],
        token_field(id, Token, Id),
        Before =< Id
    ->  format(Out, '~w~n', [Text]),
        write_lines([Token|Tokens], Extras, Out)
    ;   write_token(Token, Out),
        write_lines(Tokens, Extras0, Out)
    ).

write_token(token(Id, Form, Lemma, UPOS, XPOS, Feats, Head0, Relation, Deps, Misc), Out) :-
    (   Head0 == none
    ->  Head = '_'
    ;   Head = Head0
    ),
    atomic_list_concat([Id, Form, Lemma, UPOS, XPOS, Feats, Head, Relation, Deps, Misc],
                       '\t', Line),
    (   split_string(Line, "\t\n\r", "", [_, _, _, _, _, _, _, _, _, _])
    ->  format(Out, '~w~n', [Line])
    ;   raise(usage, unwritable_word(Id, Form))
    ).

%!  graph_term_text(+Graph, -Text:string) is det.
%
%   Text is the list of the book's arcs `d(Head, Dependent, Function)`, in the
%   order of the dependents. The root hangs from `w(root, 0)`.

graph_term_text(graph(Tokens, _), Text) :-
    compound_name_arguments(Array, tokens, Tokens),
    findall(d(w(Governor, Head), w(Form, Id), Relation),
            ( member(token(Id, Form, _, _, _, _, Head, Relation, _, _), Tokens),
              Head \== none,
              ( Head == 0 -> Governor = root ; form(Head, Array, Governor) )
            ),
            Arcs),
    format(string(Text), '~W', [Arcs, [quoted(true), spacing(next_argument)]]).

form(Id, Tokens, Form) :-
    arg(Id, Tokens, Token),
    token_field(form, Token, Form).

%   A position has a `>` or `<` for each occurrence of the governor's form on
%   that side, up to the one that is meant. `?` marks a word without a head.

lin_rows(Graph, Rows) :-
    must_be_graph(Graph),
    Graph = graph(Tokens, _),
    compound_name_arguments(Array, tokens, Tokens),
    maplist(lin_row(Array), Tokens, Rows).

lin_row(Tokens, token(Id, Form, _, Tag, _, _, Head, Relation, _, _),
        [Form, Tag, Position, Governor, Relation]) :-
    (   memberchk(Head-Position, [0-(*), none-(?)])
    ->  Governor = ''
    ;   form(Head, Tokens, Governor),
        (   Head > Id
        ->  Sign = 0'>, Low is Id + 1, High = Head
        ;   Sign = 0'<, Low = Head, High is Id - 1
        ),
        aggregate_all(count, ( between(Low, High, At), form(At, Tokens, Governor) ), Count),
        format(atom(Position), '~*c', [Count, Sign])
    ).

%!  lin_table(+Graph, -Text:string) is det.
%
%   Text is Lin's table: each word with its governor, and the side on which to
%   find it. `>>` is the second such word to the right, and `*` marks the root.

lin_table(Graph, Text) :-
    lin_rows(Graph, Rows),
    table_text([left('Word'), left('Tag'), left('Position'), left('Governor'),
                left('Relation')],
               Rows, Text).
