:- module(hornparse_sentence_input,
          [ named_sentences/2,          % +Name, -Sentences
            more_sentences/5            % :Unit, +Reader0, +Chunk, -Sentences, -Reader
          ]).
:- autoload(library(apply), [convlist/3, exclude/3, maplist/3]).
:- autoload(library(lists), [append/3, member/2]).
:- autoload('../../text/paragraphs', [paragraph_sentences/5]).
:- use_module('../../text/reading', [read_lines/3, split_words/2]).
:- autoload('../../structures/treebank_trees', [tagged_words/2]).
:- autoload('../grammars/grammar_file', [bundled_file/2]).
:- autoload(brackets, [bracketed/1]).
:- autoload(conll, [dependency_treebank/1, lines_graphs/5, read_placed_graphs/2]).
:- autoload(treebank, [treebank_items/3]).

/** <module> The sentences of an input, whether it is text or a treebank

A parser's input may be plain text, a dependency treebank, or bracketed trees.
Its first lines tell which. Each sentence comes out
as Line-Sentence, where Sentence is a string, a graph, or a list of Word/Tag.

The input may be a pipe, so it arrives in _chunks_ of whole lines, and a sentence
comes out as soon as it is complete:

    ?- more_sentences(lines, start(input), text("He slept.\nShe ran.\n"), Sentences, _).
    Sentences = [1-"He slept.", 2-"She ran."].

Between chunks a _reader_ holds the lines that are not yet part of a whole sentence:
`reader(Name, Format, Number, Held)`. The first of the lines Held has that Number.
Format is `unknown`, `text`, `trees`, or columns(Width).
*/

:- meta_predicate more_sentences(:, +, +, -, -).

%!  named_sentences(+Name:atom, -Sentences:list(pair)) is semidet.
%
%   Name is a folder or a bundled treebank, which cannot be read in chunks.

named_sentences(Name, Sentences) :-
    (   catch(exists_directory(Name), error(_, _), fail)
    ->  true
    ;   \+ catch(access_file(Name, exist), error(_, _), fail),
        once(bundled_file(Name, _))
    ),
    (   dependency_treebank(Name)
    ->  read_placed_graphs(Name, Placed),
        maplist(graph_sentence, Placed, Sentences)
    ;   tree_sentences(Name, Sentences)
    ).

graph_sentence(file(_, Line)-Graph, Line-Graph).

tree_sentences(Source, Sentences) :-
    treebank_items(Source, [], Items),
    convlist(tree_sentence, Items, Sentences).

tree_sentence(item(file(_, Line), _, Tree), Line-Words) :-
    Tree \== blank,
    tagged_words(Tree, Words).

%!  more_sentences(:Unit, +Reader0, +Chunk, -Sentences:list(pair), -Reader) is semidet.
%
%   Sentences are those that Chunk completes. The first reader is start(Name),
%   where Name is what messages call the input. Chunk is a source for read_lines/2,
%   or `end`. Pass `end` again and again, until the call fails: nothing is left.
%
%   Unit says what plain text is made of: `lines`, each a sentence, or
%   paragraphs(Starts), with Starts as for paragraph_sentences/5.
%
%   @error `input` on a malformed treebank, once the sentences before it are out.

more_sentences(Module:Unit, Reader0, Chunk, Sentences, Reader) :-
    (   Reader0 = start(Name)
    ->  Format0-Number0-Held0 = unknown-1-[]
    ;   Reader0 = reader(Name, Format0, Number0, Held0)
    ),
    (   Chunk == end
    ->  Lines-More = Held0-false
    ;   read_lines(Chunk, New, [compose(false)]),
        append(Held0, New, Lines),
        More = true
    ),
    (   Format0 == unknown
    ->  lines_format(Lines, More, Format)
    ;   Format = Format0
    ),
    (   Format-Unit = text-paragraphs(Starts)
    ->  paragraph_sentences(Module:Starts, More, Number0-Lines, Sentences, Number-Held)
    ;   sentences(Format, More, Name, Number0-Lines, Sentences, Number-Held)
    ),
    (   More-Held == false-[]
    ->  Reader = done
    ;   Reader = reader(Name, Format, Number, Held)
    ).

%   Comments may precede either kind of treebank, and text may begin with a
%   bracket, so the first line of all does not always tell.

lines_format(Lines, More, Format) :-
    exclude(blank_line, Lines, Filled),
    atomic_list_concat(Lines, '\n', Text),
    (   Filled = [First|_],
        \+ opens_with(`(#%;*<`, First),
        \+ dependency_treebank(text(First))
    ->  Format = text
    ;   bracketed(Lines)
    ->  Format = trees
    ;   dependency_treebank(text(Text))
    ->  Format = columns(_)
    ;   More == true,
        \+ ( member(Line, Filled), \+ opens_with(`(#%;*<`, Line) )
    ->  Format = unknown
    ;   Format = text
    ).

blank_line(Line) :-
    split_words(Line, []).

opens_with(Codes, Line) :-
    split_string(Line, "", " \t", [Trimmed]),
    string_code(1, Trimmed, First),
    memberchk(First, Codes).

%   sentences(+Format, +More, +Name, +Lines, -Sentences, -Held)
%
%   Lines and Held are each Number-List, with the number of the list's first line.

sentences(unknown, _, _, Lines, [], Lines).
sentences(text, _, _, Number0-Lines, Sentences, Number-[]) :-
    text_lines(Lines, Number0, Number, Sentences).
sentences(trees, More, Name, Number-Lines, Sentences, Number-Held) :-
    (   More == true                    % the conventions of a treebank show in all of it
    ->  Sentences-Held = []-Lines
    ;   atomic_list_concat(Lines, '\n', Text),
        tree_sentences(text(Text, Name), Sentences),
        Held = []
    ).
sentences(columns(Width), More, Name, Lines, Sentences, Held) :-
    (   next_graphs(Lines, More, Name, Width, First, Rest)
    ->  append(First, Later, Sentences),
        later_graphs(Rest, More, Name, Width, Later, Held)
    ;   More == true
    ->  Sentences-Held = []-Lines
    ;   Sentences-Held = []-(0-[])      % only comments are left
    ).

text_lines([], Number, Number, []).
text_lines([Line|Lines], Number0, Number, Sentences) :-
    (   blank_line(Line)
    ->  Sentences = Later
    ;   Sentences = [Number0-Line|Later]
    ),
    Next is Number0 + 1,
    text_lines(Lines, Next, Number, Later).

%   A malformed sentence stays held. It is the first of the next call, which raises.

later_graphs(Lines, More, Name, Width, Sentences, Held) :-
    (   catch(next_graphs(Lines, More, Name, Width, Found, Rest),
              error(hornparse(input, _), _),
              fail)
    ->  append(Found, Later, Sentences),
        later_graphs(Rest, More, Name, Width, Later, Held)
    ;   Sentences-Held = []-Lines
    ).

%   The lines up to the first blank one that follows a word.

next_graphs(Number0-Lines, More, Name, Width, Sentences, Number-Rest) :-
    append(Block, Rest, Lines),
    (   Rest = [Line|_]
    ->  split_string(Line, "", " \t", [""])
    ;   More == false
    ),
    lines_graphs(Block, Name, Number0, Width, Placed),
    Placed \== [],
    !,
    maplist(graph_sentence, Placed, Sentences),
    length(Block, Count),
    Number is Number0 + Count.
