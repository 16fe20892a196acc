<?php
/**
 * Separates the words of a post's title that announce a review from those that name the book.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use function Flyleaf\Shared\Text\clean_text;
use function Flyleaf\Shared\Text\fold;

use const Flyleaf\Adopt\Values\STAR_RUN;

/**
 * A post's title in parts: "ARC Review | Emma by Jane Austen ★★★★".
 */
final class Heading {

	/**
	 * Parts of regular expressions.
	 */
	public const SEPARATOR = '(?: ?[:|~•»] ?| ?\/\/ ?| [-–—]+ ?|[-–—]+ |—)';
	private const REVIEW   = '(?:(?:book|buch|hörbuch|boek)?(?:review|rezension|recensie)|reviewed|reseña|resenha|recensione|chronique|critique|(?:blog|book) ?tour)';
	private const EXTRA    = '(?:e?arc|audio ?book|audio|book|dnf|mini|quick|short|early|guest|novella|graphic novel|manga|(?:non?-? ?)?spoilers?(?:[- ]free)?|giveaway|excerpt|interview|stop|blog|tour|re-?read)';
	private const MARKER   = '(?:(?:a|an|my) )?(?:(?:' . self::EXTRA . '|' . self::REVIEW . ')(?:,? (?:and|&|\+) |, | ?\/ ?|[ -]))*' . self::REVIEW . '(?:(?:,? (?:and|with|&|\+) |, | ?[\/+] ?| )(?:' . self::EXTRA . '|' . self::REVIEW . '))*(?: #\d+)?';

	/**
	 * The titles of a book blog's other posts, folded.
	 */
	private const OTHER_POSTS = '/wrap[- ]?up|round[- ]?up|\b(?:recap|haul|tbr|readathon|reviews|in review|review policy|ratings? (?:system|scale|policy|guide)|how i rate|what i(?: have|\'ve|\'m)? read|currently reading|reading (?:list|challenge|goals?|update)|stacking the shelves|cover reveal|book (?:tag|blitz))\b'
		. '|\btop (?:\d+|five|ten|twenty)\b|\b(?:teaser|waiting on|can\'t[- ]wait|www|first lines?) \w+days?\b|\bbooks (?:by|i|to|for|of (?:\d{4}|the (?:year|month)))\b'
		. '|\b(?:\w+(?:uary|ber|day)|march|april|may|june|july|august|spring|summer|autumn|fall|winter|week(?:end|ly)|monthly|recent|best|favou?rite|\d{4}) (?:\d{4} )?(?:reads|books|releases|favou?rites)\b'
		. '|^(?:author |book )?(?:discussion|interview|q ?and ?a|q&a|guest post|spotlight|excerpt|giveaway|let\'s talk)(?:$| ?[:|–—-]| (?:with|by|and|about) )'
		. '|\b(?:film|movie|tv|show|episode|album|game|restaurant|hotel|product|box|theat(?:re|er)|concert) review\b|^(?:review )?policy|monatsruckblick|lesemonat|bilan\b/u';

	/**
	 * The words that announce a review, if any.
	 *
	 * @var string
	 */
	public string $marker = '';

	/**
	 * What is left, which should name the book.
	 *
	 * @var string
	 */
	public string $subject;

	/**
	 * Asides that were set apart. One may be the rating.
	 *
	 * @var list<string>
	 */
	public array $asides = array();

	/**
	 * Whether the marker has words that may be the book's: "Emma Review: A Delight".
	 *
	 * @var bool
	 */
	public bool $is_loose = false;

	/**
	 * Whether it is the title of a wrap-up, a list, a discussion or the like.
	 *
	 * @var bool
	 */
	public readonly bool $is_other_post;

	/**
	 * Splits a title.
	 *
	 * @param string $text Plain text.
	 */
	public function __construct( public readonly string $text ) {
		// No book's title is longer, and the patterns are slow on a page of text.
		$this->subject = strlen( $text ) < 600 ? str_replace( "\u{FE0F}", '', $text ) : '';

		// One star is a decoration.
		$this->asides = array_values( (array) preg_grep( '/^.$/u', $this->cut( '/[(\[]?((?:(?<![\d#])[1-5](?:\.\d+)?)?' . STAR_RUN . ')[)\]]?/u' ), PREG_GREP_INVERT ) );

		$markers = array(
			...$this->cut( '/#(' . self::REVIEW . ')\b/iu' ),
			...$this->cut( '/(?<!\S)[#@]\pL\w+|[\x{1F000}-\x{1FAFF}\x{2600}-\x{27BF}]/u' ),
			...$this->cut( '/[(\[{] ?(' . self::MARKER . ') ?[)\]}]/iu' ),
			...$this->cut( '/^((?:' . self::MARKER . self::SEPARATOR . ')+|' . self::MARKER . ' (?:(?<!critique )(?:of|for|zu) |(?=["“„«‘]))|(?:my )?thoughts on |book review )/iu' ),
			...$this->cut( '/(?:' . self::SEPARATOR . '|, )(' . self::MARKER . ')(?:' . self::SEPARATOR . '.*|[.!]*)$/iu' ),
		);
		if ( ! $markers ) {
			$markers = $this->cut( '/(?<! in| the| under) (' . self::MARKER . ')(?:[.!]*$|' . self::SEPARATOR . '(?!.* by ).*)/iu' );
		}
		if ( ! $markers ) {
			$markers        = $this->cut( '/^((?:(?!by )[\pL\'’-]+ ){1,3}' . self::MARKER . ')' . self::SEPARATOR . '/iu' );
			$this->is_loose = (bool) $markers;
		}

		// "DNF: Emma" and "Emma (ARC)" say as much as a marker.
		$extras       = $this->cut( '/(?|[(\[] ?(' . self::EXTRA . ') ?[)\]]|^(dnf|e?arc|audio ?book)' . self::SEPARATOR . ')/iu' );
		$this->marker = implode( ' ', array( ...$markers, ...(array) preg_grep( '/dnf|arc|audio/i', $extras ) ) );

		// In "Review: The Reading List by Sara Nisha Adams" the words of OTHER_POSTS are the book's.
		$names_book = '' !== $this->marker && preg_match( '/ by \p{Lu}/iu', $this->subject );
		$own_words  = $names_book ? strstr( $text, (string) strtok( $this->subject, ' ' ), true ) . " $this->marker" : $text;

		$this->is_other_post = (bool) preg_match( self::OTHER_POSTS, trim( fold( $own_words ) ) );
	}

	/**
	 * Whether it is another post's title and no book's either. "Interview with the Vampire by Anne Rice" may be a review after all.
	 */
	public function rules_out_review(): bool {
		return $this->is_other_post && ( preg_match( '/' . self::SEPARATOR . '/u', $this->text ) || ! preg_match( '/ by \p{Lu}\S* \p{Lu}/u', $this->text ) );
	}

	/**
	 * Removes every match of a pattern from the subject.
	 *
	 * @return list<string> What its first group matched.
	 */
	private function cut( string $pattern ): array {
		if ( ! preg_match_all( $pattern, $this->subject, $found ) ) {
			return array();
		}

		$rest          = (string) clean_text( (string) preg_replace( $pattern, ' ', $this->subject ) );
		$this->subject = (string) preg_replace( '/^[ :|~•–—-]+|[ :|~•–—-]+$/u', '', $rest );

		return $found[1] ?? array();
	}
}
