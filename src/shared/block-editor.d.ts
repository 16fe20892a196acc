/**
 * The parts of the block editor package that the theme uses. The package ships no usable types.
 */
declare module '@wordpress/block-editor' {
	import type { StoreDescriptor, ReduxStoreConfig } from '@wordpress/data';
	import type {
		ComponentType,
		CSSProperties,
		HTMLAttributes,
		ReactNode,
		Ref,
	} from 'react';

	type BlockProps = HTMLAttributes< HTMLElement > & {
		ref?: Ref< never >;
	};

	type Selectors = {
		getBlockName: ( state: unknown, clientId: string ) => string | null;
		getBlockAttributes: (
			state: unknown,
			clientId: string
		) => Record< string, unknown > | null;
		isBlockSelected: ( state: unknown, clientId: string ) => boolean;
		getBlocksByName: ( state: unknown, name: string ) => string[];
		getBlockParentsByBlockName: (
			state: unknown,
			clientId: string,
			name: string | string[],
			ascending?: boolean
		) => string[];
	};

	export const store: StoreDescriptor<
		ReduxStoreConfig< unknown, Record< never, never >, Selectors >
	>;

	export const InspectorControls: ComponentType< {
		group?: string;
		children?: ReactNode;
	} >;

	export function useBlockProps( props?: BlockProps ): BlockProps;

	interface StyleProps {
		className?: string;
		style?: CSSProperties;
	}

	export const RichText: ComponentType<
		StyleProps & {
			identifier?: string;
			placeholder?: string;
			withoutInteractiveFormatting?: boolean;
			value: string;
			onChange: ( html: string ) => void;
		}
	>;

	export function useSettings( ...paths: string[] ): unknown[];

	export function getTypographyClassesAndStyles(
		attributes: object,
		settings: object
	): StyleProps;

	export function __experimentalUseBorderProps(
		attributes: object
	): StyleProps;

	export function __experimentalUseColorProps(
		attributes: object
	): StyleProps;
}
