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

	import type { parse } from '@wordpress/blocks';

	type Block = ReturnType< typeof parse >[ number ];

	type Actions = {
		replaceInnerBlocks: (
			clientId: string,
			blocks: Block[],
			updateSelection: boolean
		) => object;
		clearSelectedBlock: () => object;
		selectBlock: ( clientId: string, initialPosition: null ) => object;
		__unstableMarkNextChangeAsNotPersistent: () => object;
	};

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
		getBlock: ( state: unknown, clientId: string ) => Block | null;
		getClientIdsOfDescendants: (
			state: unknown,
			clientId: string
		) => string[];
		getClientIdsWithDescendants: ( state: unknown ) => string[];
		getBlockSelectionStart: ( state: unknown ) => string | undefined;
		getBlocks: ( state: unknown, clientId?: string ) => Block[];
		getSettings: ( state: unknown ) => { isPreviewMode?: boolean };
		getBlocksByName: ( state: unknown, name: string ) => string[];
		getBlockParents: ( state: unknown, clientId: string ) => string[];
		getBlockParentsByBlockName: (
			state: unknown,
			clientId: string,
			name: string | string[],
			ascending?: boolean
		) => string[];
	};

	export const store: StoreDescriptor<
		ReduxStoreConfig< unknown, Actions, Selectors >
	>;

	export const InspectorControls: ComponentType< {
		group?: string;
		children?: ReactNode;
	} >;

	export const BlockControls: typeof InspectorControls;

	export const BlockContextProvider: ComponentType< {
		value: object;
		children?: ReactNode;
	} >;

	export const Warning: ComponentType< { children?: ReactNode } >;

	export const InnerBlocks: { Content: ComponentType };

	export const useBlockProps: ( ( props?: BlockProps ) => BlockProps ) & {
		save: () => BlockProps;
	};

	export function useInnerBlocksProps(
		props: BlockProps,
		options?: object
	): BlockProps;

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

	export function useStyleOverride( style: {
		id?: string;
		css: string;
	} ): void;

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
