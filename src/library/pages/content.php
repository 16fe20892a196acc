<?php
/**
 * Fits the patterns of the Index, Year and About pages to a site, so that no example words are published.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Pages;

use WP_Block_Patterns_Registry;
use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\Text\plain_text;

/**
 * A pattern's markup, or '' if it is not registered.
 */
function pattern_content( string $slug ): string {
	return trim( WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$slug" )['content'] ?? '' );
}

/**
 * The Year pattern, for any year.
 */
function year_content( int $year ): string {
	return str_replace( (string) wp_date( 'Y' ), (string) $year, pattern_content( 'page-year-in-books' ) );
}

/**
 * The About page: a line that is true of any site, the user's biography and the figures, among the patterns' prompts.
 */
function about_content(): string {
	$prompts = fn( string $slug ): string => serialize_blocks( array_map( to_prompt( ... ), parse_blocks( pattern_content( $slug ) ) ) ); // @phpstan-ignore argument.type (The blocks keep their shape.)
	$lead    = __( 'This site is a record of books read, rated and reviewed.', 'flyleaf' );
	$bio     = trim( wp_get_current_user()->description );

	$blocks = array(
		get_comment_delimited_block_content( 'core/paragraph', array( 'fontSize' => 'large' ), '<p class="has-large-font-size">' . esc_html( $lead ) . '</p>' ),
		$bio ? get_comment_delimited_block_content( 'core/paragraph', array(), '<p>' . nl2br( wp_kses_data( $bio ), false ) . '</p>' ) : '',
		$prompts( 'text-about' ),
		get_comment_delimited_block_content( 'flyleaf/reading-statistics', array( 'showMonths' => false ), '' ),
		$prompts( 'text-review-policy' ),
	);

	return implode( "\n\n", array_filter( $blocks ) );
}

/**
 * Turns each paragraph's words into a prompt that only the editor shows. A part with nothing written in it is hidden.
 *
 * @param array<string, mixed> $block A parsed block.
 * @return array<string, mixed>
 */
function to_prompt( array $block ): array {
	$html = new WP_HTML_Tag_Processor( (string) ( $block['innerContent'][0] ?? '' ) );

	if ( 'core/paragraph' === $block['blockName'] ) {
		$block['attrs']['placeholder'] = plain_text( $block['innerHTML'] );
		while ( $html->next_token() ) {
			if ( '#text' === $html->get_token_type() ) {
				$html->set_modifiable_text( '' );
			}
		}
	} elseif ( $block['innerBlocks'] && $html->next_tag() ) {
		$block['attrs']['className'] = trim( ( $block['attrs']['className'] ?? '' ) . ' flyleaf-optional' );
		$block['innerBlocks']        = array_map( to_prompt( ... ), $block['innerBlocks'] );
		$html->add_class( 'flyleaf-optional' );
	}
	$block['innerContent'][0] = $html->get_updated_html();

	return $block;
}
