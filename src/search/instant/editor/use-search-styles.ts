/* eslint-disable @wordpress/no-unsafe-wp-apis -- Core's Search block uses these hooks, and they have no stable names. */
import {
	getTypographyClassesAndStyles,
	useSettings,
	__experimentalUseBorderProps as useBorderProps,
	__experimentalUseColorProps as useColorProps,
} from '@wordpress/block-editor';
/* eslint-enable @wordpress/no-unsafe-wp-apis */
import { getBlockType } from '@wordpress/blocks';

import type { SearchAttributes } from './search-edit-props';

// The Search block's supports style its inner elements, so `useBlockProps()` leaves them out.
export function useSearchStyles( attributes: SearchAttributes ) {
	const { width, widthUnit } = attributes;
	const border = useBorderProps( attributes );
	const color = useColorProps( coreColorsTheInput() ? attributes : {} );
	const [ fluid, layout ] = useSettings( 'typography.fluid', 'layout' );
	const typography = getTypographyClassesAndStyles( attributes, {
		typography: { fluid },
		layout,
	} );

	return {
		label: {
			className: classNames( 'wp-block-search__label', typography ),
			style: typography.style,
		},
		wrapper: {
			className: 'wp-block-search__inside-wrapper',
			style: width && widthUnit ? { width: width + widthUnit } : {},
		},
		input: {
			className: classNames(
				'wp-block-search__input',
				color,
				border,
				typography
			),
			style: {
				...color.style,
				...border.style,
				...typography.style,
				textDecoration: undefined,
			},
		},
	};
}

// WordPress 6.8 colours only the button. Versions that colour a lone input declare a selector for it.
function coreColorsTheInput() {
	return !! getBlockType( 'core/search' )?.selectors?.color;
}

function classNames( base: string, ...supports: { className?: string }[] ) {
	return [ base, ...supports.map( ( { className } ) => className ) ]
		.filter( Boolean )
		.join( ' ' );
}
